package shiftlab.part.worksheet;

import java.math.BigDecimal;
import java.util.EnumSet;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Grading;
import shiftlab.attempt.Attempt;
import shiftlab.attempt.ServedTask;
import shiftlab.http.Messages;
import shiftlab.marking.FeedbackLevel;
import shiftlab.marking.Marks;
import shiftlab.marking.Scheme;
import shiftlab.marking.SheetSection;
import shiftlab.marking.diagnosis.Mistake;
import shiftlab.marking.typed.Reading;
import shiftlab.marking.typed.TypedSheet;
import shiftlab.part.Disclosure;
import shiftlab.part.Standing;
import shiftlab.sheet.ComparedSheet;
import shiftlab.sheet.SheetState;
import shiftlab.sheet.SheetTask;

/** An attempt at the worksheet with its content: the task as it was served, and the raw text. */
public record HandedInSheet(Attempt attempt, ServedTask served, TypedSheet typed) {
  /** Only readable sheets are accepted, so there are always marks. */
  public Marks marks() {
    return Marks.of(((Reading.Read) served.read(typed)).sheet());
  }

  /** With all its feedback, and its points before lateness. */
  ComparedSheet forStaff(Standing standing) {
    return ComparedSheet.of(
        SheetFeedback.task(standing.assignment(), served),
        typed,
        state(standing, Disclosure.ALL, false),
        standing.messages());
  }

  /**
   * For staff, as an example of one mistake. A class's mistakes are found on whole sheets, so it
   * may lie in a half that the assignment has since switched off.
   */
  public ComparedSheet showing(Mistake mistake, Assignment assignment, Messages messages) {
    SheetTask whole = SheetFeedback.task(served, EnumSet.allOf(SheetSection.class));
    SheetState.Marked marked =
        SheetState.Marked.of(
            marks().sheet(), Scheme.DEFAULT, assignment.grading().marking(), FeedbackLevel.FULL);
    return ComparedSheet.showing(mistake, whole, typed, marked, messages);
  }

  /** Marked under the assignment's present settings, but with any points from earlier rules. */
  SheetState.Marked state(Standing standing, Disclosure disclosure, boolean late) {
    Assignment assignment = standing.assignment();
    Grading grading = assignment.grading();
    Scheme scheme = StoredMarks.scheme(grading.scheme(), standing.result().lines());
    SheetTask task = SheetFeedback.task(assignment, served);
    SheetState.Marked marked =
        SheetState.Marked.of(
            ((Reading.Read) task.read(typed)).sheet(),
            scheme,
            grading.marking(),
            disclosure.level());
    if (StoredMarks.fromEarlierRules(assignment).test(attempt)) {
      marked = marked.keeping(MarkCopy.parse(attempt.credit()).score(scheme));
    }
    return (disclosure.unanswered() ? marked : marked.withholdingBlanks(task.sections()))
        .outOf(
            grading.worth(grading.scheme().totalWeight()),
            late ? grading.lateFactor() : BigDecimal.ONE);
  }
}
