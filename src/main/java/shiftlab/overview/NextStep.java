package shiftlab.overview;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.assignment.Allowance;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Schedule;
import shiftlab.assignment.Teaching;
import shiftlab.grade.Defence;
import shiftlab.grade.Grade;

/**
 * The one thing that an instructor had best do next in an assignment. The message {@code
 * overview.next.<id>} words it with the count, and its button leads to the path.
 */
record NextStep(String id, long count, String path) {
  /**
   * @param linked the ids of those who come from a platform, or null if the course has none
   */
  static NextStep of(Teaching at, List<Grade> grades, @Nullable Set<Integer> linked, Instant now) {
    Assignment assignment = at.assignment();
    long waiting = grades.stream().filter(Grade::awaitsMark).count();
    if (waiting > 0) {
      return new NextStep("mark", waiting, at.path() + "/marking");
    }
    List<Student> awaited =
        grades.stream()
            .filter(grade -> grade.attemptCount() == 0)
            .map(Grade::student)
            .filter(student -> assignment.scheduleFor(student).at(now) != Schedule.Phase.CLOSED)
            .toList();
    long lockedOut =
        awaited.stream()
            .filter(
                student -> !student.hasCode() && (linked == null || !linked.contains(student.id())))
            .count();
    if (hasNobody(assignment, grades) || lockedOut > 0) {
      return letIn(at, lockedOut, linked != null);
    }
    long undefended = grades.stream().filter(NextStep::hasYetToDefend).count();
    // While a quiz is open, its students need nothing from staff.
    boolean leftToStudents = assignment.grading().quiz() && assignment.isRunning(now);
    if (undefended > 0 && undefended >= awaited.size() && !leftToStudents) {
      return new NextStep("defend", undefended, at.path() + "/defence");
    }
    if (awaited.isEmpty()) {
      return linked != null
          ? new NextStep("sent", 0, at.path() + "/platform")
          : new NextStep("export", 0, at.path() + "/export");
    }
    boolean opened =
        awaited.stream().anyMatch(student -> assignment.scheduleFor(student).at(now).takesWork());
    return opened
            || grades.stream().anyMatch(grade -> grade.attemptCount() > 0)
            || !assignment.grading().hasWorksheet()
        ? new NextStep("wait", awaited.size(), at.path() + "/gradebook?show=no-grade")
        : new NextStep("prepare", 0, at.path() + "/print/worksheets");
  }

  /** The grades leave out the students who are excused. */
  private static boolean hasNobody(Assignment assignment, List<Grade> grades) {
    return grades.isEmpty() && assignment.allowances().stream().noneMatch(Allowance::excused);
  }

  /**
   * The step that lets students in. If {@code lockedOut} is 0, the assignment has no students at
   * all.
   */
  private static NextStep letIn(Teaching at, long lockedOut, boolean linked) {
    String course = at.staff().path();
    if (linked) {
      return new NextStep(lockedOut > 0 ? "match" : "launch", lockedOut, course + "/platform");
    }
    if (lockedOut == 0 && at.course().joinToken() == null) {
      return new NextStep("students", 0, course + "/import");
    }
    return new NextStep(lockedOut > 0 ? "access" : "join", lockedOut, course + "/codes");
  }

  /**
   * If the grade does not wait for the defence, any result of it counts as having defended, even a
   * failed one.
   */
  private static boolean hasYetToDefend(Grade grade) {
    Defence defence = grade.defence();
    return grade.awaitsDefence()
        || (grade.share() != null
            && !grade.totalOverridden()
            && defence != null
            && defence.line().share() == null);
  }
}
