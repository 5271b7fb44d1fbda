package shiftlab.marking.diagnosis;

import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import shiftlab.marking.Cell;
import shiftlab.marking.Cell.Kind;
import shiftlab.marking.Marks;
import shiftlab.marking.Verdict;

/** The wrong cells of a sheet, in the order of the work. */
record WrongCells(List<Cell> cells, Set<Kind> kinds) {
  /** So many wrong cells in one series come from a method, not from slips. */
  private static final int TOO_MANY_FOR_SLIPS = 4;

  /** The cells that are all worked out in the same way. */
  private static final List<Set<Kind>> SERIES =
      List.of(
          EnumSet.of(Kind.P, Kind.T),
          EnumSet.of(Kind.F),
          EnumSet.of(Kind.MATCHED),
          EnumSet.of(Kind.BORDER),
          EnumSet.of(Kind.NEXT));

  static WrongCells of(Marks marks) {
    List<Cell> cells = marks.cellsThatAre(Verdict.WRONG);
    Set<Kind> kinds = EnumSet.noneOf(Kind.class);
    cells.forEach(cell -> kinds.add(cell.kind()));
    return new WrongCells(cells, kinds);
  }

  boolean hasAny(Set<Kind> wanted) {
    return !Collections.disjoint(kinds, wanted);
  }

  static boolean suggestMethod(int wrongInSeries) {
    return wrongInSeries >= TOO_MANY_FOR_SLIPS;
  }

  /** How many more are wrong in the first series that has any of these. */
  int besides(List<Cell> explained) {
    for (Set<Kind> series : SERIES) {
      int own = among(explained, series).size();
      if (own > 0) {
        return among(cells, series).size() - own;
      }
    }
    return 0;
  }

  /** For each series with too many of them to be slips, the cells that no diagnosis explains. */
  List<List<Cell>> unknownMethods(List<Diagnosis> diagnoses) {
    if (!suggestMethod(cells.size())) {
      return List.of();
    }
    Set<Cell> unexplained = new LinkedHashSet<>(cells);
    diagnoses.forEach(diagnosis -> diagnosis.cells().forEach(unexplained::remove));
    return SERIES.stream()
        .map(series -> among(unexplained, series))
        .filter(series -> suggestMethod(series.size()))
        .toList();
  }

  private static List<Cell> among(Collection<Cell> cells, Set<Kind> series) {
    return cells.stream().filter(cell -> series.contains(cell.kind())).toList();
  }
}
