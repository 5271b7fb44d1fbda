package shiftlab.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;

/** Cells that stand for the one above: the lower part of a merged cell, or a typed {@code -//-}. */
public final class Dittos {
  /** What a table holds in the lower rows of a merged cell. */
  static final String MARK = "〃";

  private static final Pattern DITTO = Pattern.compile(MARK + "|\\p{Pd} ?(//|[\"„»]) ?\\p{Pd}");

  private Dittos() {}

  /**
   * Replaces each ditto: with the cell above if rows may share that column, and otherwise with
   * nothing.
   */
  public static List<Table.Row> resolved(Table table, IntPredicate isShared) {
    List<Table.Row> rows = new ArrayList<>();
    Table.Row above = Table.Row.NONE;
    for (Table.Row row : table.rows()) {
      List<String> cells = new ArrayList<>(row.cells());
      for (int i = 0; i < cells.size(); i++) {
        if (!cells.get(i).isEmpty() && DITTO.matcher(cells.get(i)).matches()) {
          cells.set(i, isShared.test(i) ? above.cell(i) : "");
        }
      }
      above = new Table.Row(row.number(), cells, row.unstruck());
      rows.add(above);
    }
    return rows;
  }
}
