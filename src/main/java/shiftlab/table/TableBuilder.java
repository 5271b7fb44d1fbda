package shiftlab.table;

import static shiftlab.table.TableException.requireAtMost;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import shiftlab.search.Letters;
import shiftlab.table.TableException.Reason;

/**
 * Collects the tidied cells of a file's sheets, leaves out empty rows and sheets, and stops a
 * reader as soon as the file passes a limit.
 */
final class TableBuilder {
  static final int MAX_STRUCK_CELLS = 50_000;

  /** Soft hyphens, zero-width spaces, direction marks and stray byte-order marks. */
  private static final Pattern INVISIBLE =
      Pattern.compile("[\\u00AD\\u200B\\u200E\\u200F\\u202A-\\u202E\\u2060\\u2066-\\u2069\\uFEFF]");

  private static final Pattern SPACES = Pattern.compile("[\\p{Z}\\p{Cc}]+");

  /** A cell that spans rows. Its value stands in its first row and its leftmost column. */
  record MergedCell(int column, int firstRow, int lastRow) {}

  private final List<TableFile.Sheet> sheets = new ArrayList<>();
  private final NavigableMap<Integer, List<String>> rows = new TreeMap<>();
  private final Map<Integer, Map<Integer, String>> unstruck = new HashMap<>();
  private int struckCells;
  private int filledRows;
  private long characters;
  private long mergedCells;

  void add(int row, List<String> cells) {
    for (int column = 0; column < cells.size(); column++) {
      put(row, column, cells.get(column));
    }
  }

  /** Rows count from 1 and columns from 0. Cells may come in any order. */
  void put(int row, int column, String text) {
    String cell = tidy(row, text);
    if (cell.isEmpty()) {
      return;
    }
    if (column >= Table.MAX_COLUMNS) {
      throw new TableException(Reason.TOO_MANY_COLUMNS, row, Table.MAX_COLUMNS);
    }
    if (!rows.containsKey(row) && ++filledRows > Table.MAX_ROWS) {
      throw new TableException(Reason.TOO_MANY_ROWS, Table.MAX_ROWS);
    }
    List<String> cells = rows.computeIfAbsent(row, number -> new ArrayList<>());
    cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
    cells.set(column, cell);
  }

  /** Puts a cell that may have text struck through. The rest is what remains without that text. */
  void put(int row, int column, String text, String rest) {
    put(row, column, text);
    if (!rest.equals(text) && isFilled(row, column)) {
      requireAtMost(++struckCells, MAX_STRUCK_CELLS);
      unstruck.computeIfAbsent(row, number -> new HashMap<>()).put(column, tidy(row, rest));
    }
  }

  /** Marks the lower parts of a merged cell. Call it after all the rows that it spans are put. */
  void merge(MergedCell merged) {
    if (merged.lastRow() > merged.firstRow() && isFilled(merged.firstRow(), merged.column())) {
      for (int row : rows.subMap(merged.firstRow(), false, merged.lastRow(), true).keySet()) {
        continueCell(row, merged.column());
      }
    }
  }

  /** Marks a cell of a filled row as the lower part of the one above it. */
  void continueCell(int row, int column) {
    requireAtMost(++mergedCells, TableFile.MAX_CELLS);
    if (rows.containsKey(row) && !isFilled(row, column)) {
      put(row, column, Dittos.MARK);
    }
  }

  void endSheet(String name, boolean hidden) {
    if (!rows.isEmpty()) {
      List<Table.Row> filled =
          rows.entrySet().stream()
              .map(
                  row ->
                      new Table.Row(
                          row.getKey(),
                          row.getValue(),
                          unstruck.getOrDefault(row.getKey(), Map.of())))
              .toList();
      sheets.add(
          new TableFile.Sheet(
              tidy(0, Letters.shortened(name, TableFile.MAX_SHEET_NAME / 2 - 1)), hidden, filled));
      rows.clear();
      unstruck.clear();
    }
  }

  TableFile build() {
    endSheet("", false);
    TableFile file = new TableFile(sheets);
    // This throws if the file is too long for the preview's form, before the user works on it.
    file.toText();
    return file;
  }

  private boolean isFilled(int row, int column) {
    List<String> cells = rows.getOrDefault(row, List.of());
    return column < cells.size() && !cells.get(column).isEmpty();
  }

  private String tidy(int row, String cell) {
    if (cell.isEmpty()) {
      return cell;
    }
    if (cell.length() > Table.MAX_CELL_LENGTH) {
      throw new TableException(Reason.CELL_TOO_LONG, row, Table.MAX_CELL_LENGTH);
    }
    // Counted before tidying, since a workbook can repeat one long blank string in every cell.
    characters += cell.length();
    if (characters > Table.MAX_TEXT_LENGTH) {
      throw new TableException(Reason.TOO_MUCH_TEXT);
    }
    String visible = SPACES.matcher(INVISIBLE.matcher(cell).replaceAll("")).replaceAll(" ");
    return Normalizer.normalize(visible.strip(), Normalizer.Form.NFC);
  }
}
