package shiftlab.web.assignment;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import shiftlab.course.assignment.Assignment;
import shiftlab.course.assignment.FurtherPart;
import shiftlab.course.assignment.Schedule;
import shiftlab.course.grade.Grade;
import shiftlab.course.people.Student;
import shiftlab.web.access.Teaching;
import shiftlab.web.page.Link;
import shiftlab.web.page.Messages;

/** The one thing that an instructor had best do next in an assignment. */
record NextStep(String id, String text, Link action) {
  /**
   * {@code authors} are the ids of those who have handed anything in. In a {@code linked} course
   * students need no codes, and grades no export.
   */
  static NextStep of(
      Teaching at,
      List<Grade> grades,
      Set<Integer> authors,
      boolean linked,
      Instant now,
      Messages messages) {
    Assignment assignment = at.assignment();
    if (grades.isEmpty() && linked) {
      return of("launch", 0, at.staff().path() + "/platform", messages);
    }
    if (grades.isEmpty() && at.course().joinToken() == null) {
      return of("students", 0, at.staff().path() + "/import", messages);
    }
    long waiting = grades.stream().filter(Grade::awaitsMark).count();
    if (waiting > 0) {
      return of("mark", waiting, at.path() + "/marking", messages);
    }
    List<Student> awaited =
        grades.stream()
            .map(Grade::student)
            .filter(
                student ->
                    !authors.contains(student.id())
                        && assignment.scheduleFor(student).at(now) != Schedule.Phase.CLOSED)
            .toList();
    long lockedOut = awaited.stream().filter(student -> !linked && !student.hasCode()).count();
    if (grades.isEmpty() || lockedOut > 0) {
      return of(
          grades.isEmpty() ? "join" : "access", lockedOut, at.staff().path() + "/codes", messages);
    }
    long undefended = grades.stream().filter(NextStep::hasYetToDefend).count();
    if (undefended > 0 && undefended >= awaited.size()) {
      return of("defend", undefended, at.path() + "/defence", messages);
    }
    if (awaited.isEmpty()) {
      return linked
          ? of("sent", 0, at.path() + "/platform", messages)
          : of("export", 0, at.path() + "/export", messages);
    }
    boolean opened =
        awaited.stream().anyMatch(student -> assignment.scheduleFor(student).at(now).takesWork());
    return opened || !authors.isEmpty() || !assignment.grading().hasWorksheet()
        ? of("wait", awaited.size(), at.path() + "/gradebook?show=no-grade", messages)
        : of("prepare", 0, at.path() + "/print/worksheets", messages);
  }

  /** Where the grade does not wait for the defence, one result of any kind ends the matter. */
  private static boolean hasYetToDefend(Grade grade) {
    return grade.awaitsDefence()
        || (grade.share() != null
            && !grade.totalOverridden()
            && grade
                .part(FurtherPart.DEFENCE.id())
                .filter(part -> part.share() == null)
                .isPresent());
  }

  private static NextStep of(String id, long count, String path, Messages messages) {
    String key = "desk.next." + id;
    return new NextStep(
        id, messages.get(key, count), new Link(messages.get(key + ".action"), path));
  }
}
