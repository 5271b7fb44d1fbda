package shiftlab.table;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import shiftlab.roster.list.RosterCells;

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

  /** Whether the key fits, also when a Ukrainian word was typed with Latin look-alikes. */
  public static boolean fits(Pattern spellings, String key) {
    return spellings.matcher(key).matches() || spellings.matcher(inCyrillic(key)).matches();
  }

  /** A key with Cyrillic letters gets them in place of its Latin look-alikes. */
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

  /**
   * A row of dashes, a chat's code fence, or the "1 2 3" that printed forms have under their
   * header.
   */
  public static boolean isRuling(Table.Row row) {
    List<String> cells = row.filled();
    boolean numbersTheColumns =
        cells.size() > 1
            && IntStream.range(0, cells.size())
                .allMatch(i -> cells.get(i).equals(Integer.toString(i + 1)));
    return numbersTheColumns
        || cells.stream().allMatch(cell -> RosterCells.isAbsent(cell) || cell.startsWith("```"));
  }
}
