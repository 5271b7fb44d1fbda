package shiftlab.overview;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Schedule;
import shiftlab.assignment.Teaching;
import shiftlab.grade.Defence;
import shiftlab.grade.Grade;
import shiftlab.http.Link;
import shiftlab.http.Messages;

/** The one thing that an instructor had best do next in an assignment. */
record NextStep(String id, String text, Link action) {
  /**
   * @param linked the ids of those who come from a platform, or null if the course has none
   */
  static NextStep of(
      Teaching at,
      List<Grade> grades,
      @Nullable Set<Integer> linked,
      Instant now,
      Messages messages) {
    Assignment assignment = at.assignment();
    long waiting = grades.stream().filter(Grade::awaitsMark).count();
    if (waiting > 0) {
      return of("mark", waiting, at.path() + "/marking", messages);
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
    if (grades.isEmpty() || lockedOut > 0) {
      return letIn(at, lockedOut, linked != null, messages);
    }
    long undefended = grades.stream().filter(NextStep::hasYetToDefend).count();
    if (undefended > 0 && undefended >= awaited.size()) {
      return of("defend", undefended, at.path() + "/defence", messages);
    }
    if (awaited.isEmpty()) {
      return linked != null
          ? of("sent", 0, at.path() + "/platform", messages)
          : of("export", 0, at.path() + "/export", messages);
    }
    boolean opened =
        awaited.stream().anyMatch(student -> assignment.scheduleFor(student).at(now).takesWork());
    return opened
            || grades.stream().anyMatch(grade -> grade.attemptCount() > 0)
            || !assignment.grading().hasWorksheet()
        ? of("wait", awaited.size(), at.path() + "/gradebook?show=no-grade", messages)
        : of("prepare", 0, at.path() + "/print/worksheets", messages);
  }

  /** With nobody locked out, there is nobody at all. */
  private static NextStep letIn(Teaching at, long lockedOut, boolean linked, Messages messages) {
    String course = at.staff().path();
    if (linked) {
      return of(lockedOut > 0 ? "match" : "launch", lockedOut, course + "/platform", messages);
    }
    if (lockedOut == 0 && at.course().joinToken() == null) {
      return of("students", 0, course + "/import", messages);
    }
    return of(lockedOut > 0 ? "access" : "join", lockedOut, course + "/codes", messages);
  }

  /** Where the grade does not wait for the defence, one result of any kind ends the matter. */
  private static boolean hasYetToDefend(Grade grade) {
    Defence defence = grade.defence();
    return grade.awaitsDefence()
        || (grade.share() != null
            && !grade.totalOverridden()
            && defence != null
            && defence.line().share() == null);
  }

  private static NextStep of(String id, long count, String path, Messages messages) {
    String key = "overview.next." + id;
    return new NextStep(
        id, messages.get(key, count), new Link(messages.get(key + ".action"), path));
  }
}
