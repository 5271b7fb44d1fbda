package shiftlab.overview;

import io.javalin.http.HttpStatus;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import shiftlab.app.Lab;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.ScheduleView;
import shiftlab.assignment.Settings;
import shiftlab.assignment.Teaching;
import shiftlab.grade.Grade;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Refusal;
import shiftlab.http.Visit;
import shiftlab.insight.Insight;
import shiftlab.moodle.LinkedCourses;
import shiftlab.moodle.LinkedStudents;
import shiftlab.moodle.RestoredGrades;
import shiftlab.moodle.ScoreQueue;
import shiftlab.part.Disclosure;
import shiftlab.roster.SecondLines;
import shiftlab.settings.AssignmentChanges;
import shiftlab.sheet.Wording;

/** What matters in an assignment just now. */
record AssignmentPage(Lab lab) {
  /** {@code restoredFor} names the platform, while staff are to say if restored grades go there. */
  private record View(
      Teaching at,
      ScheduleView schedule,
      NextStep next,
      int unsent,
      int secondLines,
      @Nullable String restoredFor,
      @Nullable Commonest commonest,
      String most,
      List<GroupProgress> groups,
      boolean releasable,
      List<String> held,
      @Nullable String solutionsFrom) {}

  private record Commonest(String name, Insight.Finding finding) {}

  void show(Visit visit, Teaching at) {
    visit.awaitTurnForHeavyWork();
    Messages messages = visit.messages();
    Assignment assignment = at.assignment();
    List<Grade> grades = lab.grades().of(assignment);
    Set<Integer> authors = new HashSet<>(lab.submissions().authors(assignment));
    authors.addAll(lab.parts().attempts().authors(assignment));
    Settings.Solutions solutions = assignment.settings().rules().solutions();
    View view =
        new View(
            at,
            ScheduleView.of(assignment, assignment.settings().schedule(), lab.now(), messages),
            NextStep.of(
                at,
                grades,
                authors,
                new LinkedCourses(lab)
                    .of(at.course())
                    .map(link -> new LinkedStudents(lab).studentIds(link.course()))
                    .orElse(null),
                lab.now(),
                messages),
            new ScoreQueue(lab).troubled(assignment),
            new SecondLines(lab).in(at.course().id()).size(),
            new RestoredGrades(lab).needQuestion(assignment)
                ? new LinkedCourses(lab).productOf(at.course())
                : null,
            Insight.commonest(lab, assignment, grades)
                .map(finding -> new Commonest(Wording.name(finding.mistake(), messages), finding))
                .orElse(null),
            messages.decimal(assignment.grading().points()),
            GroupProgress.of(assignment, grades, authors, lab.now(), messages),
            solutions == Settings.Solutions.ON_RELEASE,
            assignment.showsSolutions(lab.now()) ? held(at, messages) : List.of(),
            solutions == Settings.Solutions.AFTER_CLOSING
                    && assignment.lastClosing().isAfter(assignment.settings().schedule().closes())
                    && assignment.isRunning(lab.now())
                ? messages.time(assignment.lastClosing(), at.course().zone())
                : null);
    visit.show(
        Page.of("assignment/assignment", assignment.title(), view)
            .under(at.staff().trail(messages)));
  }

  /** Why the solutions are not shown yet. Another course's titles are not for this one's staff. */
  private List<String> held(Teaching at, Messages messages) {
    return Disclosure.heldBy(lab, at.assignment()).stream()
        .map(
            other -> {
              String until = messages.time(other.lastClosing(), at.course().zone());
              return other.course().id() == at.course().id()
                  ? messages.get("open.held-by", other.title(), until)
                  : messages.get("open.held-elsewhere", until);
            })
        .distinct()
        .toList();
  }

  void release(Visit visit, Teaching at) {
    new AssignmentChanges(lab, at.assignment(), at.instructor())
        .release(visit.form().text("released").equals("true"));
    visit.redirect(at.path(), "form.saved");
  }

  void delete(Visit visit, Teaching at) {
    if (!lab.assignments().deleteIfUnused(at.assignment())) {
      throw new Refusal(HttpStatus.CONFLICT, "assignment.delete.used");
    }
    visit.redirect(at.staff().path(), "assignment.deleted");
  }
}
