package shiftlab.roster.list;

import java.util.ArrayList;
import java.util.List;

/** The number of the row at which a table's students begin, and what each column holds. */
public record RosterLayout(int firstRow, List<RosterColumn> columns) {
  public RosterLayout {
    columns = List.copyOf(columns);
  }

  public boolean hasNames() {
    return columns.stream()
        .anyMatch(column -> column.isName() && column != RosterColumn.MIDDLE_NAME);
  }

  /** What makes the list unreadable: no column of names, or two columns with one meaning. */
  List<Roster.Problem> problems() {
    List<Roster.Problem> problems = new ArrayList<>();
    if (!hasNames()) {
      problems.add(new Roster.Problem(0, Roster.Cause.NO_NAME_COLUMN, ""));
    }
    for (int i = 0; i < columns.size(); i++) {
      int first = columns.indexOf(columns.get(i));
      if (columns.get(i) != RosterColumn.IGNORED && first < i) {
        problems.add(
            new Roster.Problem(0, Roster.Cause.REPEATED_COLUMN, (first + 1) + ", " + (i + 1)));
      }
    }
    return problems;
  }
}
