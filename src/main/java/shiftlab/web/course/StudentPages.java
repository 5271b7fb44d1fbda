package shiftlab.web.course;

import java.util.Comparator;
import java.util.List;
import shiftlab.course.Lab;
import shiftlab.course.people.Identity;
import shiftlab.course.people.Secrets;
import shiftlab.course.people.Student;
import shiftlab.course.people.Students;
import shiftlab.web.access.Guards;
import shiftlab.web.access.Staff;
import shiftlab.web.form.FormFields;
import shiftlab.web.form.FormView;
import shiftlab.web.page.Link;
import shiftlab.web.page.Page;
import shiftlab.web.page.Paging;
import shiftlab.web.page.Visit;

/** The course's list of students, and one line of it. */
record StudentPages(Lab lab, Guards guards) {
  private static final int MAX_CLASHES_SHOWN = 50;

  private record ListView(
      Staff staff, StudentFilter filter, Paging<Student> students, List<Clash> clashes) {}

  private record Clash(String group, int number, List<Student> claimants) {}

  private record OneView(String path, Student student, FormView form, String batch) {}

  void list(Visit visit, Staff staff) {
    List<Student> all = lab.students().all(staff.course().id());
    StudentFilter filter =
        StudentFilter.of(visit.query(), lab.students().groups(staff.course().id()));
    List<Student> shown =
        all.stream().filter(filter.test()).sorted(Comparator.comparing(Student::removed)).toList();
    List<Clash> clashes =
        Students.clashes(all.stream().filter(student -> !student.removed()).toList()).stream()
            .limit(MAX_CLASHES_SHOWN)
            .map(
                claimants ->
                    new Clash(claimants.get(0).group(), claimants.get(0).number(), claimants))
            .toList();
    visit.show(
        Page.of(
                "course/students",
                visit.messages().get("course.students"),
                new ListView(staff, filter, Paging.of(shown, visit.query()), clashes))
            .under(staff.trail(visit.messages())));
  }

  void add(Visit visit, Staff staff) {
    FormFields fields = FormFields.of(visit, "course.student");
    Identity line = identity(fields, new Identity("", "", 0, "", ""));
    if (fields.accepted()) {
      if (lab.students().merge(staff.course().id(), List.of(line))) {
        visit.redirect(staff.path() + "/students", "form.saved");
        return;
      }
      fields.problem("course.full", Students.MAX_IN_COURSE);
    }
    visit.show(
        fields
            .view("course.add-student")
            .page(visit.messages().get("course.add-student"), null)
            .under(trail(visit, staff)));
  }

  void edit(Visit visit, Staff staff) {
    Student student = guards.studentIn(visit, staff.course());
    FormFields fields = FormFields.of(visit, "course.student");
    Identity line = identity(fields, student.identity());
    fields.refuseIfStale(student.identity(), line);
    if (fields.accepted()) {
      lab.students().update(student, line);
      visit.redirect(staff.path() + "/students", "form.saved");
      return;
    }
    FormView form = fields.view("form.save");
    OneView view =
        new OneView(staff.path() + "/students/" + student.id(), student, form, Secrets.token());
    visit.show(form.on(Page.of("course/student", student.name(), view)).under(trail(visit, staff)));
  }

  void removeOrRestore(Visit visit, Staff staff) {
    Student student = guards.studentIn(visit, staff.course());
    boolean removed = visit.form().text("removed").equals("true");
    lab.students().setRemoved(student, removed);
    visit.redirect(
        staff.path() + "/students",
        removed ? "course.student.was-removed" : "course.student.was-restored");
  }

  private static Identity identity(FormFields fields, Identity initial) {
    return new Identity(
        fields.text("name", initial.name(), Identity.MAX_NAME),
        fields.optionalText("group", initial.group(), Identity.MAX_GROUP),
        fields.integer(
            "number", initial.number() == 0 ? null : initial.number(), 1, Identity.MAX_NUMBER),
        fields.optionalText("email", initial.email(), Identity.MAX_EMAIL),
        fields.optionalText("id", initial.externalId(), Identity.MAX_ID));
  }

  static List<Link> trail(Visit visit, Staff staff) {
    return staff.trail(
        visit.messages(),
        new Link(visit.messages().get("course.students"), staff.path() + "/students"));
  }
}
