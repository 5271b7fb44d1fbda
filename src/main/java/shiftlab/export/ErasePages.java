package shiftlab.export;

import java.util.List;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Course;
import shiftlab.account.Guards;
import shiftlab.account.Staff;
import shiftlab.account.Student;
import shiftlab.db.Backups;
import shiftlab.form.FormFields;
import shiftlab.form.FormView;
import shiftlab.http.Link;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Route;
import shiftlab.http.Routes;
import shiftlab.http.Visit;

/** Exporting a student or a course, and then erasing them. */
record ErasePages(Guards guards, Archive archive, Erasure erasure) {
  private static final int MAX_TYPED = 1_000;

  private record View(String path, String consequences, String backups, FormView form) {}

  public List<Route> routes() {
    return new Routes()
        .get("/courses/{course}/archive", guards.staff(this::courseArchive))
        .form("/courses/{course}/erase", guards.owner(this::eraseCourse))
        .get("/courses/{course}/students/{student}/archive", guards.staff(this::studentArchive))
        .form("/courses/{course}/students/{student}/erase", guards.staff(this::eraseStudent))
        .list();
  }

  private void studentArchive(Visit visit, Staff staff) {
    Student student = guards.studentIn(visit, staff.course());
    send(visit, student.name(), staff.course(), student);
  }

  private void courseArchive(Visit visit, Staff staff) {
    send(visit, staff.course().title(), staff.course(), null);
  }

  private void send(Visit visit, String name, Course course, @Nullable Student student) {
    visit.awaitTurnForHeavyWork();
    visit.download(
        name + ".zip", "application/zip", archive.open(course, student, visit.messages()));
  }

  private void eraseStudent(Visit visit, Staff staff) {
    Student student = guards.studentIn(visit, staff.course());
    FormFields fields = confirmation(visit);
    if (fields.accepted()) {
      erasure.erase(student);
      visit.redirect(staff.path() + "/students", notice("erase.student.done"));
      return;
    }
    Page page =
        page(
            visit,
            staff,
            student.name(),
            staff.path() + "/students/" + student.id(),
            "erase.student.help",
            fields);
    Link list = new Link(visit.messages().get("course.students"), staff.path() + "/students");
    visit.show(page.under(staff.trail(visit.messages(), list)));
  }

  private void eraseCourse(Visit visit, Staff staff) {
    String title = staff.course().title();
    FormFields fields = confirmation(visit);
    fields.require(
        letters(fields.text("title", "", MAX_TYPED)).equalsIgnoreCase(letters(title)),
        "title",
        "erase.other-title",
        title);
    if (fields.accepted()) {
      erasure.erase(staff.course());
      visit.redirect("/courses", notice("erase.course.done"));
      return;
    }
    visit.show(
        page(visit, staff, title, staff.path(), "erase.course.help", fields)
            .under(staff.trail(visit.messages())));
  }

  private String notice(String done) {
    return erasure.isFinished() ? done : "erase.unfinished.warning";
  }

  /** Keyboards differ in their dashes and apostrophes. */
  private static String letters(String text) {
    return text.replaceAll("[^\\p{L}\\p{N}]|ʼ", "");
  }

  private static FormFields confirmation(Visit visit) {
    FormFields fields = FormFields.of(visit, "erase.field");
    fields.require(fields.checkbox("saved", false), "saved", "erase.unconfirmed");
    return fields;
  }

  private Page page(
      Visit visit,
      Staff staff,
      String name,
      String path,
      String consequencesKey,
      FormFields fields) {
    Messages messages = visit.messages();
    String gone =
        messages.date(erasure.clock().instant().plus(Backups.ERASED_WITHIN), staff.course().zone());
    FormView form = fields.view("erase.submit");
    return form.on(
        Page.of(
            "export/erase",
            messages.get("erase.title", name),
            new View(
                path, messages.get(consequencesKey), messages.get("erase.backups", gone), form)));
  }
}
