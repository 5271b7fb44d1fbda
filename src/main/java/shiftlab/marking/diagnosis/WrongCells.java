package shiftlab.marking.diagnosis;

import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import shiftlab.marking.Cell;
import shiftlab.marking.Cell.Kind;
import shiftlab.marking.Marks;
import shiftlab.marking.Verdict;

/**
 * The wrong cells of a sheet, in the order of the work.
 *
 * @param hashing the parameters that best explain the wrong hashes. Three mistakes share this
 *     search, so it is made once.
 */
record WrongCells(List<Cell> cells, Set<Kind> kinds, Optional<HashParameters.Fitted> hashing) {
  /** So many wrong cells in one series come from a method, not from slips. */
  private static final int TOO_MANY_FOR_SLIPS = 4;

  /** A series is a group of cells that are all worked out in the same way. */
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
    return new WrongCells(
        cells,
        kinds,
        HashParameters.bestFor(marks, new WrongCells(cells, kinds, Optional.empty())));
  }

  boolean hasAny(Set<Kind> wanted) {
    return !Collections.disjoint(kinds, wanted);
  }

  /**
   * Whether the explained cells probably fit by coincidence: their series has as many wrong cells
   * that stay unexplained, and more than one.
   */
  boolean agreeByChance(List<Cell> explained) {
    int rest = besides(explained);
    return rest >= Math.max(2, explained.size());
  }

  /** How many other cells are wrong in the first series that has any of the explained ones. */
  int besides(List<Cell> explained) {
    for (Set<Kind> series : SERIES) {
      int own = count(explained, series);
      if (own > 0) {
        return count(cells, series) - own;
      }
    }
    return 0;
  }

  /** For each series with too many of them to be slips, the cells that no diagnosis explains. */
  List<List<Cell>> unknownMethods(List<Diagnosis> diagnoses) {
    Set<Cell> unexplained = new LinkedHashSet<>(cells);
    diagnoses.forEach(diagnosis -> diagnosis.cells().forEach(unexplained::remove));
    if (unexplained.size() < TOO_MANY_FOR_SLIPS) {
      return List.of();
    }
    return SERIES.stream()
        .map(series -> unexplained.stream().filter(cell -> series.contains(cell.kind())).toList())
        .filter(series -> series.size() >= TOO_MANY_FOR_SLIPS)
        .toList();
  }

  private static int count(List<Cell> cells, Set<Kind> kinds) {
    int count = 0;
    for (Cell cell : cells) {
      count += kinds.contains(cell.kind()) ? 1 : 0;
    }
    return count;
  }
}
