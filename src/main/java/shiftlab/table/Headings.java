package shiftlab.table;

import java.util.Locale;
import java.util.regex.Pattern;

/** Brings the many spellings of a column's heading to one form. */
public final class Headings {
  private static final String LATIN = "aceiopxykmthb";
  private static final String CYRILLIC = "асеіорхукмтнв";
  private static final Pattern REMARK = Pattern.compile("(?<=.)\\([^()]*\\)");
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}№#@]|\\p{Lm}");
  private static final Pattern CYRILLIC_LETTER = Pattern.compile("\\p{IsCyrillic}");

  private Headings() {}

  /** Lower case, without spaces, punctuation or a remark in brackets. */
  public static String key(String heading) {
    String bare = REMARK.matcher(heading.toLowerCase(Locale.ROOT)).replaceAll("");
    return PUNCTUATION.matcher(bare).replaceAll("");
  }

  /**
   * Whether the key is one of the spellings, even if a Ukrainian word was typed with Latin
   * look-alikes.
   */
  public static boolean fits(Pattern spellings, String key) {
    return spellings.matcher(key).matches() || spellings.matcher(inCyrillic(key)).matches();
  }

  /** Replaces Latin letters with their Cyrillic look-alikes, if the key has any Cyrillic letter. */
  public static String inCyrillic(String key) {
    if (!CYRILLIC_LETTER.matcher(key).find()) {
      return key;
    }
    String mended = key;
    for (int i = 0; i < LATIN.length(); i++) {
      mended = mended.replace(LATIN.charAt(i), CYRILLIC.charAt(i));
    }
    return mended;
  }
}
