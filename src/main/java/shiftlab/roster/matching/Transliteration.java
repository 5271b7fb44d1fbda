package shiftlab.roster.matching;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import shiftlab.account.Names;

/** Compares names across scripts, whichever of the usual Latin spellings they have. */
final class Transliteration {
  private static final String CYRILLIC = "абвгґдеєёжзиіїйклмнопрстуфхцчшщъыьэюя";
  private static final String[] LATIN =
      "a,b,v,h,g,d,e,ie,e,zh,z,y,i,i,i,k,l,m,n,o,p,r,s,t,u,f,kh,ts,ch,sh,shch,,y,,e,iu,ia"
          .split(",", -1);

  private Transliteration() {}

  /** A Cyrillic list puts the surname first, while a Latin one may have it anywhere. */
  static boolean haveOneSurname(String one, String other) {
    return PersonName.isCyrillic(one)
        ? words(other).contains(words(one).get(0))
        : words(one).contains(words(other).get(0));
  }

  /** The same for "Хмельницький", "Khmelnytskyi" and "Hmelnitskiy". */
  private static List<String> words(String name) {
    StringBuilder latin = new StringBuilder();
    for (char letter : Names.folded(name).toCharArray()) {
      int index = CYRILLIC.indexOf(letter);
      latin.append(index < 0 ? String.valueOf(letter) : LATIN[index]);
    }
    return Arrays.asList(
        Normalizer.normalize(latin, Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "")
            .replaceAll("shch|sch", "sh")
            .replace("x", "ks")
            .replace("zgh", "zh")
            .replaceAll("kh|g", "h")
            .replace('w', 'v')
            .replaceAll("[yj]", "i")
            .replaceAll("i+e", "e")
            .replaceAll("(.)\\1+", "$1")
            .split(" ", -1));
  }
}
