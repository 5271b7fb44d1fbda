package shiftlab.sheet;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import shiftlab.http.Messages;
import shiftlab.marking.Cell;
import shiftlab.marking.FeedbackLevel;
import shiftlab.marking.Marks;
import shiftlab.marking.Scheme;
import shiftlab.marking.Score;
import shiftlab.marking.SheetSection;
import shiftlab.marking.Verdict;
import shiftlab.marking.Worth;
import shiftlab.marking.cost.Assessment;
import shiftlab.marking.cost.Deduction;
import shiftlab.marking.cost.Marking;
import shiftlab.marking.typed.Reading;

/** How far a typed sheet has got. */
public sealed interface SheetState {

  /** Not checked yet. */
  record Unchecked() implements SheetState {}

  /** Sent back to be typed again. */
  record Unreadable(List<Reading.FieldError> errors) implements SheetState {}

  /**
   * Marked, with as much to be told as the level allows, but nothing of the withheld cells' values.
   */
  record Marked(
      Marks marks,
      Score score,
      FeedbackLevel level,
      Assessment assessment,
      List<Cell> withheld,
      Worth worth,
      BigDecimal lateFactor)
      implements SheetState {
    /** Marked by cells. */
    public Marked(Marks marks, Score score, FeedbackLevel level) {
      this(
          marks,
          score,
          level,
          Assessment.of(marks, score.scheme(), Marking.CELLS),
          List.of(),
          Worth.HUNDRED,
          BigDecimal.ONE);
    }

    /**
     * For a sheet that is worth so many of an assignment's points. The factor is 1 unless it came
     * late.
     */
    public Marked outOf(Worth points, BigDecimal factor) {
      return new Marked(marks, score, level, assessment, withheld, points, factor);
    }

    /** What a deduction costs, with its sign. */
    String cost(Deduction deduction, Messages messages) {
      return "−"
          + messages.decimal(worth.piece(Score.exact(deduction.points()).divide(100)).most());
    }

    /** For a student who could still fill them in. The rows that a trace lacks are blank too. */
    public Marked withholdingBlanks(Set<SheetSection> asked) {
      List<Cell> blank = marks.cellsThatAre(Verdict.BLANK);
      if (!marks.traceFinished()) {
        blank.add(new Cell(Cell.Kind.MATCHED, marks.rowStarts().size() + 1));
      }
      blank.removeIf(cell -> !asked.contains(cell.kind().part()));
      return new Marked(marks, score, level, assessment, blank, worth, lateFactor);
    }
  }

  /** Marked by cells. */
  static SheetState of(Reading reading, Scheme scheme, FeedbackLevel level) {
    return of(reading, scheme, Marking.CELLS, level);
  }

  static SheetState of(Reading reading, Scheme scheme, Marking marking, FeedbackLevel level) {
    if (reading instanceof Reading.Read read) {
      Marks marks = Marks.of(read.sheet());
      Assessment assessment = Assessment.of(marks, scheme, marking);
      return new Marked(
          marks, assessment.score(), level, assessment, List.of(), Worth.HUNDRED, BigDecimal.ONE);
    }
    return new Unreadable(((Reading.Unreadable) reading).errors());
  }
}
