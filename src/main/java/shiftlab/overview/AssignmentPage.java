package shiftlab.overview;

import java.time.Clock;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Schedule;
import shiftlab.assignment.ScheduleView;
import shiftlab.assignment.Settings;
import shiftlab.assignment.Teaching;
import shiftlab.grade.Grade;
import shiftlab.grade.Grades;
import shiftlab.http.Fragment;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Visit;
import shiftlab.insight.Insight;
import shiftlab.insight.Insights;
import shiftlab.moodle.Moodle;
import shiftlab.part.Holds;
import shiftlab.part.Parts;
import shiftlab.roster.Duplicates;
import shiftlab.sheet.Wording;

/**
 * An assignment's first page for staff: what to do next, what needs attention, and how far each
 * group has got.
 */
public record AssignmentPage(
    Grades grades,
    Parts parts,
    Holds holds,
    Insights insights,
    Duplicates duplicates,
    Moodle moodle,
    Clock clock) {
  /**
   * @param held why the solutions are not shown although their time has come
   * @param solutionsFrom when they will be shown, if special terms make that later than the closing
   */
  private record View(
      Teaching at,
      ScheduleView schedule,
      NextStep next,
      List<Fragment> notices,
      Moodle.@Nullable Status platform,
      int secondEntries,
      @Nullable Commonest commonest,
      boolean markedByHand,
      List<GroupProgress> groups,
      boolean releasable,
      List<String> held,
      @Nullable ZonedDateTime solutionsFrom) {}

  private record Commonest(String name, Insight.Finding finding) {}

  void show(Visit visit, Teaching at) {
    visit.awaitTurnForHeavyWork();
    Messages messages = visit.messages();
    Instant now = clock.instant();
    Assignment assignment = at.assignment();
    Schedule schedule = assignment.commonSchedule();
    List<Grade> graded = grades.of(assignment);
    Moodle.Status platform = moodle.statusOf(assignment);
    Settings.Solutions solutions = assignment.settings().rules().solutions();
    boolean postponed =
        solutions == Settings.Solutions.AFTER_CLOSING
            && assignment.lastClosing().isAfter(schedule.closes())
            && assignment.isRunning(now);
    View view =
        new View(
            at,
            new ScheduleView(assignment, schedule, now),
            NextStep.of(at, graded, platform == null ? null : platform.linkedStudents(), now),
            parts.askedBy(assignment.grading()).stream()
                .flatMap(part -> part.notice(at, graded).stream())
                .toList(),
            platform,
            duplicates.secondEntries(at.course().id()).size(),
            insights
                .commonest(assignment, graded)
                .map(finding -> new Commonest(Wording.name(finding.mistake(), messages), finding))
                .orElse(null),
            parts.anyIn(
                assignment.grading(), part -> !part.markingLists(assignment, messages).isEmpty()),
            GroupProgress.of(assignment, graded, now),
            solutions == Settings.Solutions.ON_RELEASE,
            assignment.showsSolutions(now) ? held(at, messages) : List.of(),
            postponed ? assignment.local(assignment.lastClosing()) : null);
    visit.show(
        Page.of("overview/assignment", assignment.title(), view).under(at.staff().trail(messages)));
  }

  /**
   * Names the running assignments that use the same tasks. Another course's titles are not for this
   * one's staff.
   */
  private List<String> held(Teaching at, Messages messages) {
    return holds.holders(at.assignment()).stream()
        .map(
            other -> {
              ZonedDateTime until = at.assignment().local(other.lastClosing());
              return other.course().id() == at.course().id()
                  ? messages.get("open.held-by", other.title(), until)
                  : messages.get("open.held-elsewhere", until);
            })
        .distinct()
        .toList();
  }
}
