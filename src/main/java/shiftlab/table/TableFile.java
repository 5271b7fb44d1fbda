package shiftlab.table;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import org.apache.commons.io.function.Uncheck;
import shiftlab.table.TableException.Reason;

/** All the filled sheets of a file. Text and documents have one, without a name. */
public record TableFile(List<Sheet> sheets) {
  public static final int MAX_SHEETS = 60;
  static final int MAX_SHEET_NAME = 100;

  /** The most cells in a file, with the empty ones that make each sheet a rectangle. */
  static final int MAX_CELLS = 400_000;

  private static final ObjectMapper JSON = new ObjectMapper();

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

  /** The file as JSON in URL-safe Base64, which a preview can carry unchanged in a form field. */
  public String toText() {
    byte[] json = Uncheck.apply(JSON::writeValueAsBytes, this);
    return withinLimit(Base64.getUrlEncoder().withoutPadding().encodeToString(json));
  }

  /** The reverse of {@link #toText}. The text comes from a browser, so the limits apply again. */
  public static TableFile fromText(String text) {
    try {
      TableFile file =
          JSON.readValue(Base64.getUrlDecoder().decode(withinLimit(text).strip()), TableFile.class);
      if (file == null) {
        throw new TableException(Reason.DAMAGED_PREVIEW);
      }
      return file;
    } catch (IOException | IllegalArgumentException e) {
      throw TableException.behind(e, Reason.DAMAGED_PREVIEW);
    }
  }

  private static String withinLimit(String text) {
    if (text.length() > Table.MAX_TEXT_LENGTH) {
      throw new TableException(Reason.TOO_MUCH_TEXT);
    }
    return text;
  }
}
