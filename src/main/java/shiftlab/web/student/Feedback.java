package shiftlab.web.student;

import org.jspecify.annotations.Nullable;
import shiftlab.course.Disclosure;
import shiftlab.course.Lab;
import shiftlab.course.assignment.FurtherPart;
import shiftlab.course.work.Submission;
import shiftlab.web.access.Studying;
import shiftlab.web.page.Messages;
import shiftlab.web.parts.PartStanding;
import shiftlab.web.sheet.SheetState;

/** What a student may be told of one of their attempts at the worksheet. */
record Feedback(Lab lab, Studying at, Standing standing, Submission submission) {

  SheetState state() {
    return GradedSheets.state(
        at.assignment(),
        submission,
        at.schedule().isLate(submission.submittedAt()),
        disclosure(null, standing.attempts().mayHandIn()));
  }

  /** A player counts comparisons as it goes, so it waits as long as the right counts do. */
  boolean playersHeld(Messages messages) {
    return PartStanding.all(lab, at, standing.grade(), messages).stream()
        .filter(part -> part.part() == FurtherPart.COMPARISON)
        .anyMatch(counts -> !disclosure(counts.part(), counts.mayHandIn()).unanswered());
  }

  private Disclosure disclosure(@Nullable FurtherPart part, boolean mayHandIn) {
    return Disclosure.toStudent(lab, at.assignment(), part, submission.served().task(), mayHandIn);
  }
}
