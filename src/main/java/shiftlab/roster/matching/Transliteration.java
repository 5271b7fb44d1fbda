package shiftlab.roster.matching;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import shiftlab.account.Names;

/** Compares names across scripts, whichever of the usual Latin spellings they have. */
final class Transliteration {
  private static final String CYRILLIC = "абвгґдеєёжзиіїйклмнопрстуфхцчшщъыьэюя";

  /** Each letter's Latin spellings, with the official one first. */
  private static final List<List<String>> LATIN =
      Stream.of(
              ("a,b,v w,h g,g,d,e,ie ye je e,e yo,zh j,z,y i,i,i yi ji,i y j,k,l,m,n,o,p,r,s c,t,u,f,"
                      + "kh h x,ts c,ch,sh,shch sch,,y,,e,iu yu ju,ia ya ja")
                  .split(",", -1))
          .map(spellings -> List.of(spellings.split(" ", -1)))
          .toList();

  private Transliteration() {}

  /** A Cyrillic list puts the surname first, while a Latin one may have it anywhere. */
  static boolean haveOneSurname(String one, String other) {
    return PersonName.isCyrillic(one)
        ? words(other).contains(words(one).get(0))
        : words(one).contains(words(other).get(0));
  }

  /**
   * Whether the first text is the second with Cyrillic letters put into Latin. Both are in lower
   * case. It goes letter by letter, since in a code such as a group's every letter matters.
   */
  static boolean spells(String latin, String cyrillic) {
    Set<Integer> reached = Set.of(0);
    for (int i = 0; i < cyrillic.length() && !reached.isEmpty(); i++) {
      char letter = cyrillic.charAt(i);
      int index = CYRILLIC.indexOf(letter);
      Set<Integer> next = new HashSet<>();
      for (int at : reached) {
        if (at < latin.length() && latin.charAt(at) == letter) {
          next.add(at + 1);
        }
        for (String spelling : index < 0 ? List.<String>of() : LATIN.get(index)) {
          if (latin.startsWith(spelling, at)) {
            next.add(at + spelling.length());
          }
        }
      }
      reached = next;
    }
    return reached.contains(latin.length());
  }

  /** The same for "Хмельницький", "Khmelnytskyi" and "Hmelnitskiy". */
  private static List<String> words(String name) {
    StringBuilder latin = new StringBuilder();
    for (char letter : Names.folded(name).toCharArray()) {
      int index = CYRILLIC.indexOf(letter);
      latin.append(index < 0 ? String.valueOf(letter) : LATIN.get(index).get(0));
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
