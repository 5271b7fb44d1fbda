package shiftlab.table;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shiftlab.roster.list.Dittos;
import shiftlab.table.TableException.Reason;

/** The rows of a file or a pasted list. Short rows are padded, so all have {@link #width} cells. */
public record Table(List<Row> rows) {
  public static final int MAX_ROWS = 5000;
  public static final int MAX_COLUMNS = 256;
  public static final int MAX_CELL_LENGTH = 2000;

  /** The longest result of {@link TableFile#toText}, in bytes whether it is URL-encoded or not. */
  public static final int MAX_TEXT_LENGTH = 1_500_000;

  /**
   * A row, under the number that a spreadsheet shows beside it.
   *
   * @param standing by column, what is left of each cell that has text struck through
   */
  public record Row(
      int number,
      List<String> cells,
      @JsonInclude(JsonInclude.Include.NON_EMPTY) @JsonSetter(nulls = Nulls.AS_EMPTY)
          Map<Integer, String> standing) {
    public Row {
      cells = List.copyOf(cells);
      standing = Map.copyOf(standing);
    }

    public Row(int number, List<String> cells) {
      this(number, cells, Map.of());
    }

    /** These columns of the row, of which any past its end are empty. */
    public Row slice(int from, int to) {
      return new Row(
          number,
          IntStream.range(from, to).mapToObj(this::cell).toList(),
          standing.entrySet().stream()
              .filter(cell -> cell.getKey() >= from && cell.getKey() < to)
              .collect(Collectors.toMap(cell -> cell.getKey() - from, Map.Entry::getValue)));
    }

    public Row withoutStruck() {
      return new Row(
          number,
          IntStream.range(0, cells.size())
              .mapToObj(column -> standing.getOrDefault(column, cell(column)))
              .toList());
    }

    /** Empty where the row has no such column. */
    public String cell(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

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
    if (Stream.concat(row.cells().stream(), row.standing().values().stream())
        .anyMatch(cell -> cell.length() > MAX_CELL_LENGTH)) {
      throw new TableException(Reason.CELL_TOO_LONG, row.number(), MAX_CELL_LENGTH);
    }
  }
}
