package shiftlab.account;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Compares and sorts the names of people and groups, whatever their case, punctuation or keyboard.
 */
public final class Names {
  private static final String UKRAINIAN = "абвгґдеєёжзиіїйклмнопрстуфхцчшщъыьэюя";
  private static final String APOSTROPHES = "'’ʼ‘`´′";
  private static final String CYRILLIC_TWINS = "авсенікмортх";
  private static final String LATIN_TWINS = "abcehikmoptx";
  private static final char FIRST_RANK = '\u0100';
  private static final Pattern MARKS = Pattern.compile("\\p{M}");
  private static final Pattern GAPS = Pattern.compile("[^\\p{L}\\p{N}]+");

  private Names() {}

  /**
   * Sorts as a Ukrainian dictionary does: Ґ after Г, apostrophes passed over, Latin last. The JDK's
   * collator differs between releases and is slow.
   */
  public static String sortKey(String name) {
    StringBuilder key = new StringBuilder(name.length());
    for (char letter : folded(name).toCharArray()) {
      int rank = UKRAINIAN.indexOf(letter);
      if (rank >= 0) {
        key.append((char) (FIRST_RANK + rank));
      } else if (Character.isLetter(letter)) {
        char plain =
            letter < 0x80
                ? letter
                : MARKS
                    .matcher(Normalizer.normalize("" + letter, Normalizer.Form.NFD))
                    .replaceAll("")
                    .charAt(0);
        key.append('\u0200').append(plain);
      } else {
        key.append(letter);
      }
    }
    return key.toString();
  }

  /** The name without case, apostrophes or punctuation, for searching. */
  public static String folded(String name) {
    StringBuilder kept = new StringBuilder(name.length());
    for (char letter :
        Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT).toCharArray()) {
      if (APOSTROPHES.indexOf(letter) < 0) {
        kept.append(letter);
      }
    }
    return GAPS.matcher(kept).replaceAll(" ").strip();
  }

  /** The same for "КН-21", "кн 21" and the Latin "KH21". */
  public static String groupKey(String group) {
    return withoutTwins(group).replace(" ", "");
  }

  /** Folded, and the same whichever keyboard the look-alike letters came from. */
  public static String withoutTwins(String text) {
    StringBuilder key = new StringBuilder();
    for (char letter : folded(text).toCharArray()) {
      int twin = CYRILLIC_TWINS.indexOf(letter);
      key.append(twin < 0 ? letter : LATIN_TWINS.charAt(twin));
    }
    return key.toString();
  }
}
