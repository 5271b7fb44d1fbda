package shiftlab.web.sheet;

import java.util.List;
import shiftlab.marking.FeedbackLevel;
import shiftlab.marking.Marks;
import shiftlab.marking.Scheme;
import shiftlab.marking.Score;
import shiftlab.marking.cost.Assessment;
import shiftlab.marking.cost.Marking;
import shiftlab.marking.typed.Reading;

/** How far a typed sheet has got. */
public sealed interface SheetState {

  /** Not checked yet. */
  record Unchecked() implements SheetState {}

  /** Sent back to be typed again. */
  record Unreadable(List<Reading.FieldError> errors) implements SheetState {}

  /** Marked, with as much to be told as the level allows. */
  record Marked(Marks marks, Score score, FeedbackLevel level, Assessment assessment)
      implements SheetState {
    /** Marked by cells. */
    public Marked(Marks marks, Score score, FeedbackLevel level) {
      this(marks, score, level, Assessment.of(marks, score.scheme(), Marking.CELLS));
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
      return new Marked(marks, assessment.score(), level, assessment);
    }
    return new Unreadable(((Reading.Unreadable) reading).errors());
  }
}
