package shiftlab.part.worksheet;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.Optional;
import shiftlab.app.Lab;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Grading;
import shiftlab.assignment.Studying;
import shiftlab.attempt.ServedTask;
import shiftlab.attempt.Work;
import shiftlab.db.StorageException;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.marking.FeedbackLevel;
import shiftlab.marking.Half;
import shiftlab.marking.typed.TypedSheet;
import shiftlab.part.Disclosure;
import shiftlab.search.Solution;
import shiftlab.sheet.SheetState;
import shiftlab.sheet.SheetTask;
import shiftlab.sheet.SheetView;
import shiftlab.solution.SolutionView;

/** Stored work in the terms of the sheet's views. */
public final class GradedSheets {
  private GradedSheets() {}

  public static SheetTask worksheet(Assignment assignment, ServedTask served) {
    return new SheetTask(
        served.task(), served.coding(), served.codingFixed(), assignment.grading().askedParts());
  }

  /**
   * The worked solution under the attempt's own coding, or of the task where there is no attempt.
   */
  public static Page solution(
      Optional<HandedInSheet> attempt, ServedTask task, String whose, Messages messages) {
    int variant = attempt.map(HandedInSheet::served).orElse(task).variant();
    Solution solution =
        attempt
            .map(found -> found.marks().solution())
            .orElseGet(() -> Solution.of(task.task(), task.coding()));
    return Page.of(
        "student/solution",
        messages.get("my.solution.title", variant) + (whose.isEmpty() ? "" : ": " + whose),
        SolutionView.of(solution, EnumSet.allOf(Half.class), messages));
  }

  /**
   * An attempt with its feedback, marked under the assignment's present settings and before
   * lateness.
   */
  public static SheetView marked(
      Assignment assignment, HandedInSheet submission, FeedbackLevel level, Messages messages) {
    return SheetView.handedIn(
        worksheet(assignment, submission.served()),
        submission.typed(),
        state(assignment, submission, false, new Disclosure(level, false, true)),
        messages);
  }

  /**
   * Fixes the student's task, as they may work it on paper. It can be shown even while it cannot be
   * stored: dealing it again gives the same one.
   */
  public static Work open(Lab lab, Studying at) {
    try {
      return lab.works().open(at.assignment(), at.student());
    } catch (StorageException e) {
      return new Work(
          lab.works().taskOf(at.assignment(), at.student()), TypedSheet.EMPTY, 0, "", 0);
    }
  }

  static SheetState state(
      Assignment assignment, HandedInSheet submission, boolean late, Disclosure disclosure) {
    SheetTask worksheet = worksheet(assignment, submission.served());
    Grading grading = assignment.grading();
    SheetState state =
        SheetState.of(
            worksheet.read(submission.typed()),
            grading.scheme(),
            grading.marking(),
            disclosure.level());
    if (state instanceof SheetState.Marked marked) {
      return (disclosure.unanswered() ? marked : marked.withholdingBlanks(worksheet.parts()))
          .outOf(grading.sheetWorth(), late ? grading.lateFactor() : BigDecimal.ONE);
    }
    return state;
  }
}
