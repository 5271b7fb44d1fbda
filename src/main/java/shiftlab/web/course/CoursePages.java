package shiftlab.web.course;

import java.util.List;
import shiftlab.course.Lab;
import shiftlab.course.people.Course;
import shiftlab.course.people.Courses;
import shiftlab.course.people.Instructor;
import shiftlab.course.people.Student;
import shiftlab.course.people.Students;
import shiftlab.course.people.Zones;
import shiftlab.web.access.CourseFields;
import shiftlab.web.access.Staff;
import shiftlab.web.assignment.ScheduleView;
import shiftlab.web.form.FormFields;
import shiftlab.web.form.FormView;
import shiftlab.web.page.Messages;
import shiftlab.web.page.Page;
import shiftlab.web.page.Refusal;
import shiftlab.web.page.Visit;

/** An instructor's courses, each with its settings and its staff. */
record CoursePages(Lab lab) {
  private static final String FIELDS = "course.field";

  record Overview(Staff staff, int students, int withoutCode, int clashes, List<Item> assignments) {
    boolean hasStudents() {
      return students > 0;
    }
  }

  private record Item(int id, String title, ScheduleView schedule) {}

  private record SettingsView(Staff staff, FormView form, List<Colleague> colleagues) {}

  private record Colleague(Instructor account, boolean removable) {}

  private record Invitation(SharedLink link, long days, String back) {}

  void list(Visit visit, Instructor instructor) {
    visit.show(
        Page.of(
            "course/list",
            visit.messages().get("site.nav.courses"),
            lab.courses().taughtBy(instructor)));
  }

  void create(Visit visit, Instructor instructor) {
    FormFields fields = FormFields.of(visit, FIELDS);
    CourseFields typed = CourseFields.from(fields, visit.messages());
    if (fields.accepted()) {
      Course course = lab.courses().findOrCreate(instructor, typed.title(), typed.zone());
      visit.redirect(new Staff(instructor, course).path());
    } else {
      visit.show(fields.view("course.new.submit").page(visit.messages().get("course.new"), null));
    }
  }

  void show(Visit visit, Staff staff) {
    Messages messages = visit.messages();
    Course course = staff.course();
    List<Student> students = lab.students().enrolled(course.id());
    List<Item> assignments =
        lab.assignments().of(course.id()).stream()
            .map(
                assignment ->
                    new Item(
                        assignment.id(),
                        assignment.title(),
                        ScheduleView.of(
                            assignment, assignment.settings().schedule(), lab.now(), messages)))
            .toList();
    int withoutCode = (int) students.stream().filter(student -> !student.hasCode()).count();
    visit.show(
        Page.of(
                "course/course",
                course.title(),
                new Overview(
                    staff,
                    students.size(),
                    withoutCode,
                    Students.clashes(students).size(),
                    assignments))
            .under(staff.trail(messages).subList(0, 1)));
  }

  void settings(Visit visit, Staff staff) {
    Course course = staff.course();
    FormFields fields = FormFields.of(visit, FIELDS);
    CourseFields typed =
        CourseFields.from(fields, visit.messages(), course.title(), Zones.nameOf(course.zone()));
    fields.refuseIfStale(new CourseFields(course.title(), course.zone()), typed);
    if (fields.accepted()) {
      lab.courses().update(course, typed.title(), typed.zone());
      visit.redirect(staff.path(), "form.saved");
      return;
    }
    List<Colleague> colleagues =
        lab.courses().staff(course).stream()
            .map(account -> new Colleague(account, !account.equals(staff.instructor())))
            .toList();
    FormView form = fields.view("form.save");
    visit.show(
        form.on(
                Page.of(
                    "course/settings",
                    visit.messages().get("course.settings"),
                    new SettingsView(staff, form, colleagues)))
            .under(staff.trail(visit.messages())));
  }

  void invite(Visit visit, Staff staff) {
    SharedLink link = SharedLink.to(visit, "/invite/" + lab.courses().invite(staff.course()));
    visit.show(
        Page.of(
                "course/invitation",
                visit.messages().get("course.invite"),
                new Invitation(link, Courses.INVITATION_KEPT.toDays(), staff.path()))
            .under(staff.trail(visit.messages())));
  }

  void removeColleague(Visit visit, Staff staff) {
    lab.courses()
        .removeStaff(
            staff.course(), visit.form().integer("instructor").orElseThrow(Refusal::notFound));
    visit.redirect(staff.path() + "/settings", "form.saved");
  }
}
