package shiftlab.part.worksheet;

import java.util.EnumSet;
import java.util.Set;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Grading;
import shiftlab.attempt.ServedTask;
import shiftlab.marking.SheetSection;
import shiftlab.part.Part;
import shiftlab.part.PartVisit;
import shiftlab.sheet.SheetState;
import shiftlab.sheet.SheetTask;
import shiftlab.sheet.SheetView;

/** What a student may be told of one of their attempts at the worksheet. */
record SheetFeedback(PartVisit visit, HandedInSheet sheet) {

  /**
   * A worksheet that is switched off asks for nothing, but whatever was typed on it must still be
   * shown.
   */
  static SheetTask task(Assignment assignment, ServedTask served) {
    Grading grading = assignment.grading();
    return task(
        served,
        grading.hasWorksheet() ? grading.sheetSections() : EnumSet.allOf(SheetSection.class));
  }

  static SheetTask task(ServedTask served, Set<SheetSection> sections) {
    return new SheetTask(
        served.task(), served.coding(), served.codingFixed(), served.notation(), sections);
  }

  SheetTask task() {
    return task(visit.assignment(), sheet.served());
  }

  SheetState state() {
    return sheet.state(
        visit.standing(),
        visit.disclosure(sheet.served().task()),
        visit.at().schedule().isLate(sheet.attempt().submittedAt()));
  }

  SheetView view() {
    return SheetView.handedIn(task(), sheet.typed(), state(), visit.messages());
  }

  /**
   * A player counts comparisons as it steps through a search. So it is held back for as long as the
   * right values of another part about this task are.
   */
  boolean playersHeld() {
    return visit.others().stream()
        .anyMatch(
            other ->
                other.part().reveals() == Part.Reveals.THE_TASK
                    && !other.disclosure(sheet.served().task()).unanswered());
  }
}
