package shiftlab.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Recognises the cells and rows that hold no data, whatever the table is about. */
public final class Cells {
  private static final Pattern ABSENT =
      Pattern.compile("(?i)[\\p{Pd}_:]*+|#?n/a|#Н/Д|null|" + Dittos.MARK);

  /** A regular expression for the words that titles have, and names do not. */
  public static final String TITLE_WORD =
      "(?iU:\\b(список|списки|груп[аи]|студент(и|ів)|журнал|відомість|курс|кафедра|факультет|інститут"
          + "|університет|міністерство|list|roster|students|group|class|course|report|exported)\\b)";

  private static final Pattern TITLE_WORDS = Pattern.compile(TITLE_WORD + "|:$");
  private static final Pattern SENTENCE = Pattern.compile("\\p{Lu}.*?( \\p{Ll}{4,}+(?!\\S).*?){2}");

  private Cells() {}

  /** Whether the cell is empty, or has what people and exports write for "none". */
  public static boolean isAbsent(String cell) {
    return cell.isEmpty() || ABSENT.matcher(cell).matches();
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
        || cells.stream().allMatch(cell -> isAbsent(cell) || cell.startsWith("```"));
  }

  /** Whether the text has a word of a title, such as "список", or reads like a sentence. */
  public static boolean isProse(String text) {
    return TITLE_WORDS.matcher(text).find() || SENTENCE.matcher(text).lookingAt();
  }
}
