package shiftlab.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Recognises the cells and rows that hold no data, whatever the table is about. */
public final class Cells {
  private static final Pattern ABSENT =
      Pattern.compile("(?i)[\\p{Pd}_:]*+|#?n/a|#Н/Д|null|" + Dittos.MARK);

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
}
