package shiftlab.overview;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Course;
import shiftlab.account.CourseFields;
import shiftlab.account.Courses;
import shiftlab.account.Instructor;
import shiftlab.account.Staff;
import shiftlab.account.Zones;
import shiftlab.app.Lab;
import shiftlab.assignment.Assignment;
import shiftlab.form.FormFields;
import shiftlab.form.FormView;
import shiftlab.grade.GradeMove;
import shiftlab.grade.Preview;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Refusal;
import shiftlab.http.SharedLink;
import shiftlab.http.Visit;
import shiftlab.moodle.LinkedCourse;
import shiftlab.moodle.LinkedCourses;

/** An instructor's courses, each with its settings and its staff. */
record CoursePages(Lab lab) {
  private static final String FIELDS = "course.field";
  private static final int WEEKS_IN_YEAR = 52;

  private record ListView(
      List<Course> courses, boolean ownAccount, @Nullable BackupPanel backups) {}

  private record SettingsView(
      Staff staff,
      FormView form,
      List<Colleague> colleagues,
      @Nullable LinkedCourse link,
      boolean owner) {}

  private record Colleague(Instructor account, boolean removable) {}

  private record Invitation(SharedLink link, long days, String back) {}

  void list(Visit visit, Instructor instructor) {
    List<Course> taught = lab.courses().taughtBy(instructor);
    visit.show(
        Page.of(
            "overview/courses",
            visit.messages().get("site.nav.courses"),
            new ListView(
                taught,
                !instructor.fromPlatform(),
                BackupPanel.of(lab, visit, instructor, taught))));
  }

  void create(Visit visit, Instructor instructor) {
    FormFields fields = FormFields.of(visit, FIELDS);
    CourseFields typed = CourseFields.from(fields, visit.messages());
    refuseOldTitle(fields, instructor, typed.title());
    if (fields.accepted()) {
      Course course = lab.courses().findOrCreate(instructor, typed.title(), typed.zone());
      visit.redirect(new Staff(instructor, course).path());
    } else {
      visit.show(fields.view("course.new.submit").page(visit.messages().get("course.new"), null));
    }
  }

  void copy(Visit visit, Staff staff) {
    Messages messages = visit.messages();
    Course source = staff.course();
    FormFields fields = FormFields.of(visit, FIELDS);
    CourseFields typed =
        CourseFields.from(
            fields,
            messages,
            messages.get("course.copy.title", source.title()),
            Zones.nameOf(source.zone()));
    refuseOldTitle(fields, staff.instructor(), typed.title());
    int days =
        lab.assignments().of(source.id()).stream()
            .map(assignment -> assignment.settings().schedule().opens())
            .min(Comparator.naturalOrder())
            .map(first -> daysLater(fields, first.atZone(source.zone())))
            .orElse(0);
    if (fields.accepted()) {
      Course copy =
          lab.copies().ofCourse(source, staff.instructor(), typed.title(), typed.zone(), days);
      visit.redirect(new Staff(staff.instructor(), copy).path(), "course.copy.done");
    } else {
      visit.show(
          fields
              .view("course.copy.submit")
              .page(messages.get("course.copy"), messages.get("course.copy.lead"))
              .under(staff.trail(messages)));
    }
  }

  /** It offers the same day of the week in the next year that is still to come. */
  private int daysLater(FormFields fields, ZonedDateTime opens) {
    long years =
        Math.max(
                    0,
                    ChronoUnit.WEEKS.between(
                        opens.toLocalDate(), lab.now().atZone(opens.getZone())))
                / WEEKS_IN_YEAR
            + 1;
    LocalDate first = opens.toLocalDate();
    return (int)
        ChronoUnit.DAYS.between(
            first, fields.date("first-day", first.plusWeeks(years * WEEKS_IN_YEAR)));
  }

  /** A course that is newer than the form was made by its first click, and is no mistake. */
  private void refuseOldTitle(FormFields fields, Instructor instructor, String title) {
    int newest = lab.courses().taughtBy(instructor).stream().mapToInt(Course::id).max().orElse(0);
    String shown = fields.hidden("newest", String.valueOf(newest));
    int known = shown.matches("\\d{1,9}") ? Integer.parseInt(shown) : newest;
    fields.require(
        lab.courses().titled(instructor, title).filter(course -> course.id() <= known).isEmpty(),
        "title",
        "course.title-taken");
  }

  void settings(Visit visit, Staff staff) {
    Course course = staff.course();
    FormFields fields = FormFields.editing(visit, FIELDS);
    CourseFields typed =
        CourseFields.from(fields, visit.messages(), course.title(), Zones.nameOf(course.zone()));
    fields.require(
        typed.title().equalsIgnoreCase(course.title())
            || lab.courses().titled(staff.instructor(), typed.title()).isEmpty(),
        "title",
        "course.title-taken");
    if (fields.accepted()) {
      Preview preview =
          new Preview(
              visit, visit.messages().get("course.settings"), staff.trail(visit.messages()));
      if (preview.allows(movesIn(typed.zone(), course))) {
        lab.courses().update(course, typed.title(), typed.zone());
        visit.redirect(staff.path(), "form.saved");
      }
      return;
    }
    List<Colleague> colleagues =
        lab.courses().staff(course).stream()
            .map(
                account ->
                    new Colleague(
                        account,
                        !account.equals(staff.instructor()) && !staff.instructor().fromPlatform()))
            .toList();
    FormView form = fields.view("form.save");
    visit.show(
        form.on(
                Page.of(
                    "overview/course-settings",
                    visit.messages().get("course.settings"),
                    new SettingsView(
                        staff,
                        form,
                        colleagues,
                        new LinkedCourses(lab).of(course).orElse(null),
                        lab.courses().isOwner(staff.instructor(), course))))
            .under(staff.trail(visit.messages())));
  }

  /** Extra days go by the calendar, so across a change of the clocks they depend on the zone. */
  private List<GradeMove> movesIn(ZoneId zone, Course course) {
    Course moved =
        new Course(course.id(), course.title(), zone, course.joinToken(), course.madeUp());
    return lab.assignments().of(course.id()).stream()
        .filter(one -> !zone.equals(course.zone()) && !one.allowances().isEmpty())
        .flatMap(
            one ->
                lab
                    .grades()
                    .moves(
                        one,
                        new Assignment(
                            one.id(), moved, one.settings(), one.released(), one.allowances()))
                    .stream())
        .toList();
  }

  void invite(Visit visit, Staff staff) {
    SharedLink link = SharedLink.to(visit, "/invite/" + lab.courses().invite(staff.course()));
    visit.show(
        Page.of(
                "account/invitation",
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
