package shiftlab.sheet;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Messages;
import shiftlab.marking.Cell;
import shiftlab.marking.FeedbackLevel;
import shiftlab.marking.Half;
import shiftlab.marking.Marks;
import shiftlab.marking.Scheme;
import shiftlab.marking.Score;
import shiftlab.marking.Sheet;
import shiftlab.marking.SheetSection;
import shiftlab.marking.Verdict;
import shiftlab.marking.Worth;
import shiftlab.marking.cost.Assessment;
import shiftlab.marking.cost.Deduction;
import shiftlab.marking.cost.Marking;
import shiftlab.marking.typed.Reading;

/** What has come of checking a typed sheet. It decides what feedback the sheet is drawn with. */
public sealed interface SheetState {

  /** Not checked yet. */
  record Unchecked() implements SheetState {}

  /** Some fields could not be read, so nothing was marked. */
  record Unreadable(List<Reading.FieldError> errors) implements SheetState {}

  /**
   * Marked. This holds the solution, so a template must be given a {@link SheetView} instead.
   *
   * @param level how much the reader may be told
   * @param withheld cells whose right values stay secret even under full feedback
   * @param worth the points that a perfect sheet earns
   * @param lateFactor the share of its points that the sheet keeps; 1 unless it came late
   * @param kept a score from earlier rules, which stands in place of the assessment's
   */
  record Marked(
      Marks marks,
      FeedbackLevel level,
      Assessment assessment,
      List<Cell> withheld,
      Worth worth,
      BigDecimal lateFactor,
      @Nullable Score kept)
      implements SheetState {

    /** Marks a sheet out of 100, with nothing withheld. */
    public static Marked of(Sheet sheet, Scheme scheme, Marking marking, FeedbackLevel level) {
      Marks marks = Marks.of(sheet);
      Assessment assessment = Assessment.of(marks, scheme, marking);
      return new Marked(marks, level, assessment, List.of(), Worth.HUNDRED, BigDecimal.ONE, null);
    }

    public Marked keeping(Score earlier) {
      return new Marked(marks, level, assessment, withheld, worth, lateFactor, earlier);
    }

    Score score() {
      return kept != null ? kept : assessment.score();
    }

    /** None for a kept score, to which today's costs would not add up. */
    List<Deduction> deductions() {
      return kept != null ? List.of() : assessment.deductions();
    }

    Set<Half> unsupported() {
      return kept != null ? Set.of() : assessment.unsupported();
    }

    /** The same sheet, scored in an assignment's points. */
    public Marked outOf(Worth points, BigDecimal factor) {
      return new Marked(marks, level, assessment, withheld, points, factor, kept);
    }

    /** What a deduction costs in points, with a minus sign. */
    String cost(Deduction deduction, Messages messages) {
      return "−"
          + messages.decimal(worth.piece(Score.exact(deduction.points()).divide(100)).most());
    }

    /**
     * Keeps the values of blank cells secret, for a student who could still fill them in. The rows
     * that a trace lacks count as blank.
     */
    public Marked withholdingBlanks(Set<SheetSection> asked) {
      List<Cell> blank = marks.cellsThatAre(Verdict.BLANK);
      if (!marks.traceFinished()) {
        blank.add(new Cell(Cell.Kind.MATCHED, marks.rowStarts().size() + 1));
      }
      blank.removeIf(cell -> !asked.contains(cell.kind().section()));
      return new Marked(marks, level, assessment, blank, worth, lateFactor, kept);
    }
  }

  /** Marks the sheet if it could be read. */
  static SheetState of(Reading reading, Scheme scheme, Marking marking, FeedbackLevel level) {
    return reading instanceof Reading.Read read
        ? Marked.of(read.sheet(), scheme, marking, level)
        : new Unreadable(((Reading.Unreadable) reading).errors());
  }
}
