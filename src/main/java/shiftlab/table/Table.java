package shiftlab.table;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shiftlab.table.TableException.Reason;

/** The rows of a file or a pasted list. Short rows are padded, so all have {@link #width} cells. */
public record Table(List<Row> rows) {
  static final int MAX_ROWS = 5000;
  static final int MAX_COLUMNS = 256;
  static final int MAX_CELL_LENGTH = 2000;

  /**
   * Limits both the characters in the cells of a file and the result of {@link TableFile#toText}.
   */
  static final int MAX_TEXT_LENGTH = 1_500_000;

  /**
   * A row, under the number that a spreadsheet shows beside it.
   *
   * @param unstruck for each column with text struck through, the cell without that text
   */
  public record Row(
      int number,
      List<String> cells,
      @JsonInclude(JsonInclude.Include.NON_EMPTY) @JsonSetter(nulls = Nulls.AS_EMPTY)
          Map<Integer, String> unstruck) {
    /** Stands for a row that the table does not have, such as a missing header. */
    public static final Row NONE = new Row(0, List.of());

    public Row {
      cells = List.copyOf(cells);
      unstruck = Map.copyOf(unstruck);
    }

    public Row(int number, List<String> cells) {
      this(number, cells, Map.of());
    }

    /** The columns in this range, without {@code to}. Those past the end of the row are empty. */
    public Row slice(int from, int to) {
      return new Row(
          number,
          IntStream.range(from, to).mapToObj(this::cell).toList(),
          unstruck.entrySet().stream()
              .filter(cell -> cell.getKey() >= from && cell.getKey() < to)
              .collect(Collectors.toMap(cell -> cell.getKey() - from, Map.Entry::getValue)));
    }

    public Row withoutStruck() {
      return new Row(
          number,
          IntStream.range(0, cells.size())
              .mapToObj(column -> unstruck.getOrDefault(column, cell(column)))
              .toList());
    }

    /** Empty where the row has no such column. */
    public String cell(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    /** The cells that have text of their own. */
    public List<String> filled() {
      return cells.stream().filter(cell -> !cell.isEmpty() && !cell.equals(Dittos.MARK)).toList();
    }

    /** The row as one line. */
    public String text() {
      return String.join(" ", filled());
    }
  }

  public Table {
    if (rows.size() > MAX_ROWS) {
      throw new TableException(Reason.TOO_MANY_ROWS, MAX_ROWS);
    }
    rows.forEach(Table::requireWithinLimits);
    int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    rows = rows.stream().map(row -> row.slice(0, width)).toList();
  }

  public int width() {
    return rows.isEmpty() ? 0 : rows.get(0).cells().size();
  }

  private static void requireWithinLimits(Row row) {
    if (row.cells().size() > MAX_COLUMNS) {
      throw new TableException(Reason.TOO_MANY_COLUMNS, row.number(), MAX_COLUMNS);
    }
    if (Stream.concat(row.cells().stream(), row.unstruck().values().stream())
        .anyMatch(cell -> cell.length() > MAX_CELL_LENGTH)) {
      throw new TableException(Reason.CELL_TOO_LONG, row.number(), MAX_CELL_LENGTH);
    }
  }
}
