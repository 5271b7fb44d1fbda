package shiftlab.roster.list;

import java.util.List;
import shiftlab.table.Table;

/** The number of the row at which a table's students begin, and what each column holds. */
public record RosterLayout(int firstRow, List<RosterColumn> columns) {
  public RosterLayout {
    columns = List.copyOf(columns);
  }

  public boolean hasNames() {
    return columns.stream()
        .anyMatch(column -> column.isName() && column != RosterColumn.MIDDLE_NAME);
  }

  /** The best guess, from the header if there is one and otherwise from the cells. */
  public static RosterLayout recognise(Table table) {
    return LayoutRecogniser.recognise(table);
  }
}
