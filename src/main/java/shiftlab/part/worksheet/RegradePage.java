package shiftlab.part.worksheet;

import java.util.List;
import java.util.Optional;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Teaching;
import shiftlab.grade.Change;
import shiftlab.grade.ChangeLog;
import shiftlab.grade.Grade;
import shiftlab.grade.GradeMove;
import shiftlab.grade.Grades;
import shiftlab.grade.Regrade;
import shiftlab.grade.ScoredAttempt;
import shiftlab.http.Fragment;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Visit;

/**
 * Shows staff whose grades today's marking rules would move, and applies those rules if they agree.
 */
record RegradePage(StoredMarks marks, Grades grades, ChangeLog log) {
  private record Offer(String path, long attempts) {}

  private record View(Teaching at, Regrade regrade) {}

  /** Present while any of these grades has an attempt from earlier rules. */
  static Optional<Fragment> offer(Teaching at, List<Grade> grades) {
    long attempts =
        grades.stream()
            .flatMap(grade -> grade.main().attempts().stream())
            .map(ScoredAttempt::attempt)
            .filter(StoredMarks.fromEarlierRules(at.assignment()))
            .count();
    return attempts == 0
        ? Optional.empty()
        : Optional.of(
            new Fragment(
                "part/worksheet/pieces", "offer", new Offer(at.path() + "/regrade", attempts)));
  }

  void answer(Visit visit, Teaching at) {
    Assignment assignment = at.assignment();
    if (marks.sheets().attempts(assignment).stream()
        .noneMatch(StoredMarks.fromEarlierRules(assignment))) {
      visit.redirect(at.path(), "assignment.rules.current");
      return;
    }
    visit.awaitTurnForHeavyWork();
    Regrade regrade =
        new Regrade(
            grades.movesUnder(
                assignment, WorksheetPart.ID, StoredMarks.marker(marks.regraded(assignment))));
    if (visit.isPost() && regrade.isAgreedIn(visit.form())) {
      marks.regrade(assignment, () -> regrade.moves().forEach(move -> record(at, move)));
      visit.redirect(at.path(), "assignment.rules.current");
      return;
    }
    Messages messages = visit.messages();
    visit.show(
        Page.of("part/worksheet/regrade", messages.get("assignment.rules"), new View(at, regrade))
            .under(at.trail(messages)));
  }

  private void record(Teaching at, GradeMove move) {
    log.record(
        at.assignment(),
        move.before().student(),
        at.instructor(),
        move.asChange(Change.Kind.REGRADE, ""));
  }
}
