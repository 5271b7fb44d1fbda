package shiftlab.marking;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;
import shiftlab.search.Solution;

/**
 * A sheet with a verdict for each cell, in the order of the work.
 *
 * @param rowStarts the shift at which each marked row of the trace starts, by the student's own
 *     values
 * @param traceFinished whether the student's trace goes on until the pattern leaves the text
 */
public record Marks(
    Sheet sheet,
    Solution solution,
    Map<Cell, Verdict> verdicts,
    List<Integer> rowStarts,
    boolean traceFinished) {

  public static Marks of(Sheet sheet) {
    return of(sheet, Solution.of(sheet.task(), sheet.coding()));
  }

  /** For a sheet whose task is solved already, under the sheet's coding. */
  public static Marks of(Sheet sheet, Solution solution) {
    Map<Cell, Verdict> verdicts = new LinkedHashMap<>(128);
    new RabinKarpMarker(sheet, solution, verdicts).mark();
    KmpMarker kmp = new KmpMarker(sheet, solution, verdicts);
    kmp.mark();
    return new Marks(
        sheet,
        solution,
        Collections.unmodifiableMap(verdicts),
        kmp.rowStarts(),
        kmp.traceFinished());
  }

  /** The marks of a sheet that has every value right. */
  public static Marks solved(Solution solution) {
    return of(Sheet.solved(solution), solution);
  }

  /**
   * The marks without any half that was not asked for, so that values sent for it affect no
   * diagnosis.
   */
  public Marks within(Set<Half> asked) {
    return asked.size() == 1 ? of(sheet.only(asked.iterator().next()), solution) : this;
  }

  /** The verdict; a place that is not a marked cell counts as blank. */
  public Verdict verdict(Cell.Kind kind, int index) {
    return verdicts.getOrDefault(new Cell(kind, index), Verdict.BLANK);
  }

  /** The shift at which a marked row, counted from 1, starts. */
  public int rowStart(int row) {
    return rowStarts.get(row - 1);
  }

  /**
   * For a trace that only ever moves by one letter, the first row in which KMP moves further. The
   * trace must go on from there or be finished, since a lone last step may be a slip.
   */
  public OptionalInt firstMissedSkip() {
    int rows = rowStarts.size();
    if (rows == 0 || rowStart(rows) != rows - 1) {
      return OptionalInt.empty();
    }
    BigInteger last = sheet.number(Cell.Kind.NEXT, rows);
    if (last != null && last.compareTo(BigInteger.valueOf(rows)) > 0) {
      return OptionalInt.empty();
    }
    return solution.kmp().rows().stream()
        .filter(row -> row.next() > row.start() + 1)
        .mapToInt(row -> row.start() + 1)
        .filter(row -> row < rows || (row == rows && traceFinished))
        .findFirst();
  }

  public List<Cell> cellsThatAre(Verdict verdict) {
    List<Cell> cells = new ArrayList<>();
    verdicts.forEach(
        (cell, given) -> {
          if (given == verdict) {
            cells.add(cell);
          }
        });
    return cells;
  }

  /** The score when every cell counts by itself. {@code marking.cost} can also score by method. */
  public Score score(Scheme scheme) {
    Tally tally = new Tally(this);
    Map<SheetSection, BigFraction> shares = new EnumMap<>(SheetSection.class);
    for (SheetSection section : SheetSection.values()) {
      shares.put(section, tally.share(section, scheme));
    }
    return new Score(scheme, Collections.unmodifiableMap(shares));
  }
}
