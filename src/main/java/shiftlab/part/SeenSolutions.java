package shiftlab.part;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import shiftlab.account.Course;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Assignments;
import shiftlab.assignment.Schedule;
import shiftlab.assignment.Settings;
import shiftlab.attempt.Attempts;
import shiftlab.grade.ChangeLog;
import shiftlab.grade.Grade;
import shiftlab.marking.FeedbackLevel;

/**
 * Tells who has had the chance to read the right values of their task, and could copy them into
 * further work.
 */
public record SeenSolutions(
    Assignments assignments, Attempts attempts, ChangeLog log, Parts parts, Clock clock) {

  /** Whether any student could have read the right values. */
  public boolean byAnyone(Assignment assignment) {
    return assignment.showsSolutions(clock.instant())
        || log.solutionsWereShown(assignment, null)
        || (hasFullFeedback(assignment) && attempts.any(assignment, parts.main().id()));
  }

  /** Whether the grade's student could have read the right values of their present task. */
  public boolean by(Assignment assignment, Grade grade) {
    Student student = grade.student();
    int made = grade.main().attempts().size();
    boolean spent =
        made > 0
            && (made >= assignment.attemptsFor(student)
                || !assignment.scheduleFor(student).at(clock.instant()).takesWork());
    return assignment.showsSolutions(clock.instant())
        || (spent && hasFullFeedback(assignment))
        || log.solutionsWereShown(assignment, student);
  }

  /** The course's assignments that have given the right values of a variant set away. */
  public List<Assignment> solvedSets(Course course) {
    return assignments.of(course.id()).stream()
        .filter(
            one ->
                !one.settings().tasks().isPersonal()
                    && parts.usesTask(one.grading())
                    && byAnyone(one))
        .toList();
  }

  /**
   * What a new assignment starts with: these tasks, or generated ones if the course's students know
   * that set's right values.
   */
  public Settings.Tasks forResit(Course course, Settings.Tasks wanted) {
    boolean seen =
        solvedSets(course).stream()
            .anyMatch(earlier -> earlier.settings().tasks().setId().equals(wanted.setId()));
    return seen ? wanted.from(Settings.Tasks.PERSONAL) : wanted;
  }

  /**
   * Those who could have read the right values, and would get to hand in more if the assignment
   * changed like this.
   */
  public List<Student> needingNewTasks(Assignment before, Assignment after, List<Grade> grades) {
    return grades.stream()
        .filter(grade -> needsNewTask(before, after, grade, grade.student()))
        .map(Grade::student)
        .toList();
  }

  /** {@code moved} is the grade's student after the change, who may be in another group. */
  public boolean needsNewTask(Assignment before, Assignment after, Grade grade, Student moved) {
    return givesMore(before, grade.student(), after, moved)
        && couldCopy(after, grade, moved)
        && by(before, grade);
  }

  /** Whether a change gives the student more time or more attempts. */
  public static boolean givesMore(
      Assignment before, Student student, Assignment after, Student moved) {
    return after.scheduleFor(moved).closes().isAfter(before.scheduleFor(student).closes())
        || after.attemptsFor(moved) > before.attemptsFor(student);
  }

  /**
   * Whether the student can still hand in work on their task. It is false while solutions are
   * shown, since a new task's solution would be shown as well.
   */
  public boolean couldCopy(Assignment assignment, Grade grade, Student student) {
    Instant now = clock.instant();
    return !assignment.showsSolutions(now)
        && assignment.scheduleFor(student).at(now) != Schedule.Phase.CLOSED
        && parts.anyIn(
            assignment.grading(),
            part ->
                part.reveals() == Part.Reveals.THE_TASK
                    && grade.attemptsAt(part.id()) < assignment.attemptsFor(student));
  }

  private static boolean hasFullFeedback(Assignment assignment) {
    return assignment.settings().rules().feedback() == FeedbackLevel.FULL;
  }
}
