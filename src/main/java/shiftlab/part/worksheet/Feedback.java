package shiftlab.part.worksheet;

import org.jspecify.annotations.Nullable;
import shiftlab.app.Lab;
import shiftlab.assignment.Studying;
import shiftlab.http.Messages;
import shiftlab.part.Disclosure;
import shiftlab.part.FurtherPart;
import shiftlab.part.PartStanding;
import shiftlab.sheet.SheetState;
import shiftlab.student.Standing;

/** What a student may be told of one of their attempts at the worksheet. */
public record Feedback(Lab lab, Studying at, Standing standing, HandedInSheet submission) {

  public SheetState state() {
    return GradedSheets.state(
        at.assignment(),
        submission,
        at.schedule().isLate(submission.submittedAt()),
        disclosure(null, standing.attempts().mayHandIn()));
  }

  /** A player counts comparisons as it goes, so it waits as long as the right counts do. */
  public boolean playersHeld(Messages messages) {
    return PartStanding.all(lab, at, standing.grade(), messages).stream()
        .filter(part -> part.part() == FurtherPart.COMPARISON)
        .anyMatch(counts -> !disclosure(counts.part(), counts.mayHandIn()).unanswered());
  }

  private Disclosure disclosure(@Nullable FurtherPart part, boolean mayHandIn) {
    return Disclosure.toStudent(lab, at.assignment(), part, submission.served().task(), mayHandIn);
  }
}
