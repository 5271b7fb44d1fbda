package shiftlab.table;

import java.util.List;
import shiftlab.table.TableException.Reason;

/** All the filled sheets of a file. Text and documents have one, without a name. */
public record TableFile(List<Sheet> sheets) {
  public static final int MAX_SHEETS = 60;
  static final int MAX_SHEET_NAME = 100;

  /** Counting the empty cells that make each sheet a rectangle. */
  static final int MAX_CELLS = 400_000;

  /** How the Base64 of a JSON object begins. */
  private static final String TEXT_START = "ey";

  /** The filled rows of a sheet. */
  public record Sheet(String name, boolean hidden, List<Table.Row> rows) {
    public Sheet {
      rows = List.copyOf(rows);
      if (rows.isEmpty() || name.length() > MAX_SHEET_NAME) {
        throw new TableException(Reason.DAMAGED_PREVIEW);
      }
      int previous = 0;
      for (Table.Row row : rows) {
        if (row.number() <= previous || row.cells().stream().allMatch(String::isEmpty)) {
          throw new TableException(Reason.DAMAGED_PREVIEW);
        }
        previous = row.number();
      }
    }

    public Table table() {
      return new Table(rows);
    }

    private long cells() {
      return rows.size() * rows.stream().mapToLong(row -> row.cells().size()).max().orElse(0);
    }
  }

  public TableFile {
    sheets = List.copyOf(sheets);
    if (sheets.isEmpty()) {
      throw new TableException(Reason.EMPTY);
    }
    if (sheets.size() > MAX_SHEETS) {
      throw new TableException(Reason.TOO_MANY_LISTS, MAX_SHEETS);
    }
    if (sheets.stream().mapToInt(sheet -> sheet.rows().size()).sum() > Table.MAX_ROWS) {
      throw new TableException(Reason.TOO_MANY_ROWS, Table.MAX_ROWS);
    }
    if (sheets.stream().mapToLong(Sheet::cells).sum() > MAX_CELLS) {
      throw new TableException(Reason.TOO_MUCH_TEXT);
    }
  }

  /** What a preview carries in a form field. */
  public String toText() {
    return FieldText.of(this);
  }

  /** Tells the result of {@link #toText} from the text of a single {@link Table}. */
  public static boolean isText(String text) {
    return text.strip().startsWith(TEXT_START);
  }

  /** The reverse of {@link #toText}. The text comes from a browser, so the limits apply again. */
  public static TableFile fromText(String text) {
    return FieldText.read(text, TableFile.class);
  }
}
