package shiftlab.overview;

import java.util.List;
import java.util.function.BiFunction;
import shiftlab.account.Course;
import shiftlab.account.Staff;
import shiftlab.account.Student;
import shiftlab.app.Lab;
import shiftlab.assignment.ScheduleView;
import shiftlab.http.Link;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Visit;
import shiftlab.moodle.LinkedCourses;
import shiftlab.roster.StudentPages;

/** A course's first page: its assignments, under the first steps while any of those is left. */
record CourseOverview(
    Staff staff,
    int students,
    long withoutCode,
    boolean linked,
    int clashes,
    List<Step> steps,
    List<Item> assignments) {
  private record Item(int id, String title, ScheduleView schedule, boolean special) {}

  private record Step(String id, Link link, boolean done, boolean next) {}

  static void show(Lab lab, Visit visit, Staff staff) {
    Messages messages = visit.messages();
    Course course = staff.course();
    List<Student> all = lab.students().all(course.id());
    List<Student> students = all.stream().filter(student -> !student.removed()).toList();
    List<Item> assignments =
        lab.assignments().of(course.id()).stream()
            .map(
                one ->
                    new Item(
                        one.id(),
                        one.title(),
                        new ScheduleView(one, one.settings().schedule(), lab.now()),
                        !one.allowances().isEmpty()))
            .toList();
    boolean linked = new LinkedCourses(lab).of(course).isPresent();
    CourseOverview view =
        new CourseOverview(
            staff,
            students.size(),
            students.stream().filter(student -> !student.hasCode()).count(),
            linked,
            StudentPages.clashes(lab, course, all).size(),
            steps(
                staff,
                students,
                linked || course.joinToken() != null,
                !assignments.isEmpty(),
                messages),
            assignments);
    visit.show(
        Page.of("overview/course", course.title(), view)
            .under(staff.trail(messages).subList(0, 1)));
  }

  /** An open join link, or a platform, does for both a list and codes. */
  private static List<Step> steps(
      Staff staff, List<Student> students, boolean joinable, boolean set, Messages messages) {
    boolean listed = joinable || !students.isEmpty();
    boolean admitted =
        joinable || students.stream().anyMatch(Student::hasCode) || staff.course().madeUp();
    BiFunction<String, String, Link> link =
        (key, page) -> new Link(messages.get(key), staff.path() + page);
    return listed && admitted && set
        ? List.of()
        : List.of(
            new Step("students", link.apply("roster.import", "/import"), listed, !listed),
            new Step("access", link.apply("roster.codes", "/codes"), admitted, listed && !admitted),
            new Step(
                "assignment",
                link.apply("assignment.new", "/new-assignment"),
                set,
                listed && admitted));
  }
}
