package shiftlab.table;

import java.util.ArrayList;
import java.util.List;
import shiftlab.http.Messages;

/** Tells the user which rows a message is about, as in "Sheet 2, rows 1–3, 7". */
public final class RowPlaces {
  private static final int MAX_RANGES = 12;

  private RowPlaces() {}

  /** The sheet's name is empty if the file has no other sheet. The rows are in ascending order. */
  public static String of(String sheet, List<Integer> rows, Messages messages) {
    String key =
        (sheet.isEmpty() ? "table.at." : "table.at.sheet-") + (rows.size() == 1 ? "row" : "rows");
    return messages.get(key, ranges(rows), sheet);
  }

  /** Puts the place of a problem before its cause. Row 0 stands for the whole sheet. */
  public static String before(String cause, String sheet, int row, Messages messages) {
    String place = row == 0 ? sheet : of(sheet, List.of(row), messages);
    return place.isEmpty() ? cause : place + ": " + cause;
  }

  private static String ranges(List<Integer> rows) {
    List<String> ranges = new ArrayList<>();
    int first = 0;
    for (int i = 0; i < rows.size(); i++) {
      if (i + 1 == rows.size() || rows.get(i + 1) > rows.get(i) + 1) {
        ranges.add(first == i ? rows.get(i).toString() : rows.get(first) + "–" + rows.get(i));
        first = i + 1;
      }
    }
    return ranges.size() > MAX_RANGES
        ? String.join(", ", ranges.subList(0, MAX_RANGES)) + "…"
        : String.join(", ", ranges);
  }
}
