package shiftlab.overview;

import java.util.List;
import org.jspecify.annotations.Nullable;
import shiftlab.app.Lab;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.AssignmentGuards;
import shiftlab.assignment.ScheduleView;
import shiftlab.assignment.Settings;
import shiftlab.assignment.Teaching;
import shiftlab.grade.Grade;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Route;
import shiftlab.http.Routes;
import shiftlab.http.Visit;
import shiftlab.insight.Insight;
import shiftlab.moodle.LinkedCourses;
import shiftlab.moodle.LinkedStudents;
import shiftlab.moodle.RestoredGrades;
import shiftlab.moodle.ScoreQueue;
import shiftlab.part.Part;
import shiftlab.roster.SecondLines;
import shiftlab.sheet.Wording;

/** What matters in an assignment just now. */
public record AssignmentPage(Lab lab) {
  /** {@code restoredFor} names the platform, while staff are to say if restored grades go there. */
  private record View(
      Teaching at,
      ScheduleView schedule,
      NextStep next,
      int unsent,
      int secondLines,
      @Nullable String restoredFor,
      @Nullable Commonest commonest,
      boolean markedByHand,
      List<GroupProgress> groups,
      boolean releasable,
      List<String> held,
      @Nullable String solutionsFrom) {}

  private record Commonest(String name, Insight.Finding finding) {}

  public List<Route> routes(AssignmentGuards guards) {
    return new Routes().get("/assignments/{assignment}", guards.teaching(this::show)).list();
  }

  private void show(Visit visit, Teaching at) {
    visit.awaitTurnForHeavyWork();
    Messages messages = visit.messages();
    Assignment assignment = at.assignment();
    List<Grade> grades = lab.grades().of(assignment);

    Settings.Solutions solutions = assignment.settings().rules().solutions();
    View view =
        new View(
            at,
            new ScheduleView(assignment, assignment.settings().schedule(), lab.now()),
            NextStep.of(
                at,
                grades,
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
            lab.insights()
                .commonest(assignment, grades)
                .map(finding -> new Commonest(Wording.name(finding.mistake(), messages), finding))
                .orElse(null),
            lab.parts().anyIn(assignment.grading(), Part::isMarkedByHand),
            GroupProgress.of(assignment, grades, lab.now(), messages),
            solutions == Settings.Solutions.ON_RELEASE,
            assignment.showsSolutions(lab.now()) ? held(at, messages) : List.of(),
            solutions == Settings.Solutions.AFTER_CLOSING
                    && assignment.lastClosing().isAfter(assignment.settings().schedule().closes())
                    && assignment.isRunning(lab.now())
                ? messages.time(assignment.lastClosing(), at.course().zone())
                : null);
    visit.show(
        Page.of("overview/assignment", assignment.title(), view).under(at.staff().trail(messages)));
  }

  /** Why the solutions are not shown yet. Another course's titles are not for this one's staff. */
  private List<String> held(Teaching at, Messages messages) {
    return lab.holds().holders(at.assignment()).stream()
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
}
