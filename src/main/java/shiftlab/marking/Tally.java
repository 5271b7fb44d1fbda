package shiftlab.marking;

import java.util.EnumMap;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import shiftlab.search.KmpRun;
import shiftlab.search.Task;

/**
 * Gives each cell of a marked sheet a weight within its section, and sums the weights by verdict.
 * Cells that are easy to guess weigh less: zeros in the table, and rows in which no letter matches.
 */
public final class Tally {
  private static final int NON_ZERO_BORDER_WEIGHT = 3;
  private static final int MATCHING_ROW_WEIGHT = 4;

  /** A trace row has two cells or three, so six units divide evenly among them. */
  private static final int UNITS_IN_ROW = 6;

  private final Marks marks;
  private final Map<SheetSection, Sums> sections = new EnumMap<>(SheetSection.class);
  private final Map<Half, Integer> wrongCells = new EnumMap<>(Half.class);
  private final int missingRows;

  private static final class Sums {
    private int correct;
    private int carried;
    private int written;
  }

  public Tally(Marks marks) {
    this.marks = marks;
    marks.verdicts().forEach(this::add);
    missingRows = Math.max(0, trueTraceWeight() - sums(SheetSection.TRACE).written);
  }

  private void add(Cell cell, Verdict verdict) {
    Sums sums = sums(cell.kind().section());
    int weight = weight(cell);
    sums.written += weight;
    sums.correct += verdict == Verdict.CORRECT ? weight : 0;
    sums.carried += verdict == Verdict.CARRIED ? weight : 0;
    if (verdict == Verdict.WRONG) {
      wrongCells.merge(cell.half(), 1, Integer::sum);
    }
  }

  public int weight(Cell cell) {
    return switch (cell.kind().section()) {
      case TABLE -> marks.solution().table().f(cell.index()) == 0 ? 1 : NON_ZERO_BORDER_WEIGHT;
      case TRACE -> {
        int cells = marks.verdicts().containsKey(new Cell(Cell.Kind.BORDER, cell.index())) ? 3 : 2;
        yield rowWeight(marks.rowStart(cell.index())) / cells;
      }
      default -> 1;
    };
  }

  public int correct(SheetSection section) {
    return sums(section).correct;
  }

  public int carried(SheetSection section) {
    return sums(section).carried;
  }

  /** The weight that a section must get right to earn everything. */
  public int outOf(SheetSection section) {
    return sums(section).written + (section == SheetSection.TRACE ? missingRows : 0);
  }

  /** The weight of the rows that the student's trace lacks, compared with the right one. */
  public int missingRows() {
    return missingRows;
  }

  private int trueTraceWeight() {
    int weight = 0;
    for (KmpRun.Row row : marks.solution().kmp().rows()) {
      weight += rowWeight(row.start());
    }
    return weight;
  }

  /** What a section earns when every wrong cell counts as a slip of its own. */
  BigFraction share(SheetSection section, Scheme scheme) {
    if (carried(section) == 0) {
      return BigFraction.of(correct(section), outOf(section));
    }
    return Credit.ofCarried(scheme.slipPenalty(), wrongCells.getOrDefault(section.half(), 0))
        .multiply(carried(section))
        .add(correct(section))
        .divide(outOf(section));
  }

  private int rowWeight(int start) {
    Task task = marks.sheet().task();
    boolean firstLetterMatches = task.text().at(start + 1) == task.pattern().at(1);
    return UNITS_IN_ROW * (firstLetterMatches ? MATCHING_ROW_WEIGHT : 1);
  }

  private Sums sums(SheetSection section) {
    return sections.computeIfAbsent(section, unused -> new Sums());
  }
}
