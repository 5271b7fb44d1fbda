package shiftlab.web.student;

import shiftlab.course.Disclosure;
import shiftlab.course.assignment.Assignment;
import shiftlab.course.assignment.Grading;
import shiftlab.course.work.ServedTask;
import shiftlab.course.work.Submission;
import shiftlab.marking.FeedbackLevel;
import shiftlab.web.page.Messages;
import shiftlab.web.sheet.SheetState;
import shiftlab.web.sheet.SheetView;
import shiftlab.web.sheet.Worksheet;

/** Stored work in the terms of the sheet's views. */
public final class GradedSheets {
  private GradedSheets() {}

  public static Worksheet worksheet(Assignment assignment, ServedTask served) {
    return new Worksheet(
        served.task(), served.coding(), served.codingFixed(), assignment.grading().askedParts());
  }

  /** An attempt with its feedback, marked under the assignment's present settings. */
  public static SheetView marked(
      Assignment assignment, Submission submission, FeedbackLevel level, Messages messages) {
    return marked(assignment, submission, new Disclosure(level, false, true), messages);
  }

  static SheetView marked(
      Assignment assignment, Submission submission, Disclosure disclosure, Messages messages) {
    Worksheet worksheet = worksheet(assignment, submission.served());
    Grading grading = assignment.grading();
    SheetState state =
        SheetState.of(
            worksheet.read(submission.typed()),
            grading.scheme(),
            grading.marking(),
            disclosure.level());
    if (state instanceof SheetState.Marked marked && !disclosure.unanswered()) {
      state = marked.withholdingBlanks(worksheet.parts());
    }
    return SheetView.handedIn(worksheet, submission.typed(), state, messages);
  }
}
