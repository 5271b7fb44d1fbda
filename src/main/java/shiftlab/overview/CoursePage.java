package shiftlab.overview;

import java.time.Clock;
import java.util.List;
import shiftlab.account.Course;
import shiftlab.account.Staff;
import shiftlab.account.Student;
import shiftlab.account.Students;
import shiftlab.assignment.Assignments;
import shiftlab.assignment.ScheduleView;
import shiftlab.http.Page;
import shiftlab.http.Visit;
import shiftlab.moodle.LinkedCourses;
import shiftlab.roster.Duplicates;

/**
 * A course's first page. It lists the assignments, below a checklist of first steps while any of
 * those is left.
 */
public record CoursePage(
    Students students,
    Assignments assignments,
    Duplicates duplicates,
    LinkedCourses linkedCourses,
    Clock clock) {
  private record View(
      Staff staff,
      int students,
      long withoutCode,
      boolean linked,
      int clashes,
      List<Step> steps,
      List<ScheduleView> schedules) {}

  /** {@code action} is the key of the button's text, and {@code page} its path below the course. */
  private record Step(String id, String action, String page, boolean done, boolean next) {}

  void show(Visit visit, Staff staff) {
    Course course = staff.course();
    List<Student> all = students.all(course.id());
    List<Student> enrolled = all.stream().filter(student -> !student.removed()).toList();
    List<ScheduleView> schedules =
        assignments.of(course.id()).stream()
            .map(one -> new ScheduleView(one, one.commonSchedule(), clock.instant()))
            .toList();
    boolean linked = linkedCourses.of(course).isPresent();
    View view =
        new View(
            staff,
            enrolled.size(),
            enrolled.stream().filter(student -> !student.hasCode()).count(),
            linked,
            duplicates.clashes(course.id(), all).size(),
            steps(course, enrolled, linked, !schedules.isEmpty()),
            schedules);
    visit.show(
        Page.of("overview/course", course.title(), view)
            .under(staff.trail(visit.messages()).subList(0, 1)));
  }

  /** With an open join link or a platform, neither a list nor codes are needed. */
  private static List<Step> steps(
      Course course, List<Student> enrolled, boolean linked, boolean assigned) {
    boolean joinable = linked || course.joinToken() != null;
    boolean listed = joinable || !enrolled.isEmpty();
    boolean admitted = joinable || enrolled.stream().anyMatch(Student::hasCode) || course.madeUp();
    return course.archived() || (listed && admitted && assigned)
        ? List.of()
        : List.of(
            new Step("students", "roster.import", "/import", listed, !listed),
            new Step("access", "roster.codes", "/codes", admitted, listed && !admitted),
            new Step(
                "assignment", "assignment.new", "/new-assignment", assigned, listed && admitted));
  }
}
