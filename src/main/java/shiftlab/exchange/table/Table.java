package shiftlab.exchange.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import shiftlab.exchange.table.TableException.Reason;

/** The rows of a file or a pasted list. Short rows are padded, so all have {@link #width} cells. */
public record Table(List<Row> rows) {
  public static final int MAX_ROWS = 5000;
  public static final int MAX_COLUMNS = 256;
  public static final int MAX_CELL_LENGTH = 2000;

  /** The longest result of {@link TableFile#toText}, in bytes whether it is URL-encoded or not. */
  public static final int MAX_TEXT_LENGTH = 1_500_000;

  /** A row, under the number that a spreadsheet shows beside it. */
  public record Row(int number, List<String> cells) {
    public Row {
      cells = List.copyOf(cells);
    }

    /** Empty where the row has no such column. */
    public String cell(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    List<String> filled() {
      return cells.stream().filter(cell -> !cell.isEmpty() && !cell.equals(Dittos.MARK)).toList();
    }

    /** The row as one line. */
    String text() {
      return String.join(" ", filled());
    }
  }

  public Table {
    if (rows.size() > MAX_ROWS) {
      throw new TableException(Reason.TOO_MANY_ROWS, MAX_ROWS);
    }
    rows.forEach(Table::requireWithinLimits);
    int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    rows =
        rows.stream()
            .map(
                row ->
                    new Row(row.number(), IntStream.range(0, width).mapToObj(row::cell).toList()))
            .toList();
  }

  public int width() {
    return rows.isEmpty() ? 0 : rows.get(0).cells().size();
  }

  /** The form in which the release's preview carried a table; see {@link TableFile#toText}. */
  @Deprecated
  public String toText() {
    return FieldText.of(rows);
  }

  /** The reverse of {@link #toText}. The text comes from a browser, so the limits apply again. */
  public static Table fromText(String text) {
    List<Row> rows = Arrays.asList(FieldText.read(text, Row[].class));
    if (rows.contains(null)) {
      throw new TableException(Reason.DAMAGED_PREVIEW);
    }
    return new Table(rows);
  }

  private static void requireWithinLimits(Row row) {
    if (row.cells().size() > MAX_COLUMNS) {
      throw new TableException(Reason.TOO_MANY_COLUMNS, row.number(), MAX_COLUMNS);
    }
    if (row.cells().stream().anyMatch(cell -> cell.length() > MAX_CELL_LENGTH)) {
      throw new TableException(Reason.CELL_TOO_LONG, row.number(), MAX_CELL_LENGTH);
    }
  }
}
