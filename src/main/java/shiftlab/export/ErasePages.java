package shiftlab.export;

import java.time.LocalDate;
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
import shiftlab.http.Spool;
import shiftlab.http.Visit;
import shiftlab.roster.StudentWording;

/** The pages that offer the archive of a student or a course, and then erase them. */
record ErasePages(Guards guards, Archive archive, Erasure erasure) {
  private static final int MAX_TYPED = 1_000;

  /**
   * What the page shows.
   *
   * @param who all that tells the student from a namesake; null for a course
   * @param gone the day by which no backup will hold the erased data
   */
  private record View(
      @Nullable String who, String path, String consequencesKey, LocalDate gone, FormView form) {}

  void studentArchive(Visit visit, Staff staff) {
    Student student = guards.studentIn(visit, staff.course());
    String name =
        String.join(" ", student.name(), student.group(), String.valueOf(student.number()));
    send(visit, name, staff.course(), student);
  }

  void courseArchive(Visit visit, Staff staff) {
    send(visit, staff.course().title(), staff.course(), null);
  }

  private void send(Visit visit, String name, Course course, @Nullable Student student) {
    visit.awaitTurnForHeavyWork();
    visit.download(
        name + ".zip",
        "application/zip",
        Spool.of(out -> archive.write(course, student, visit.messages(), out)));
  }

  void eraseStudent(Visit visit, Staff staff) {
    Student student = guards.studentIn(visit, staff.course());
    FormFields fields = confirmation(visit);
    if (fields.accepted()) {
      erasure.erase(student);
      visit.redirect(staff.path() + "/students", notice("erase.student.done"));
      return;
    }
    Page page = page(visit, staff, student, fields);
    Link list = new Link(visit.messages().get("course.students"), staff.path() + "/students");
    visit.show(page.under(staff.trail(visit.messages(), list)));
  }

  void eraseCourse(Visit visit, Staff staff) {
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
    visit.show(page(visit, staff, null, fields).under(staff.trail(visit.messages())));
  }

  private String notice(String done) {
    return erasure.isFinished() ? done : "erase.unfinished.warning";
  }

  /**
   * Only letters and digits are compared, because keyboards differ in their dashes and apostrophes.
   */
  private static String letters(String text) {
    return text.replaceAll("[^\\p{L}\\p{N}]|ʼ", "");
  }

  private static FormFields confirmation(Visit visit) {
    FormFields fields = FormFields.of(visit, "erase.field");
    fields.require(fields.checkbox("saved", false), "saved", "erase.unconfirmed");
    return fields;
  }

  /** Without a student, the page is about the whole course. */
  private static Page page(Visit visit, Staff staff, @Nullable Student student, FormFields fields) {
    Messages messages = visit.messages();
    LocalDate gone =
        LocalDate.ofInstant(visit.arrived().plus(Backups.ERASED_WITHIN), staff.course().zone());
    FormView form = fields.view("erase.submit");
    View view =
        student == null
            ? new View(null, staff.path(), "erase.course.help", gone, form)
            : new View(
                StudentWording.described(student, messages),
                staff.path() + "/students/" + student.id(),
                "erase.student.help",
                gone,
                form);
    String name = student == null ? staff.course().title() : student.name();
    return form.on(Page.of("export/erase", messages.get("erase.title", name), view));
  }
}
