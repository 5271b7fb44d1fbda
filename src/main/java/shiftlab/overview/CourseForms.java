package shiftlab.overview;

import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Course;
import shiftlab.account.CourseFields;
import shiftlab.account.Courses;
import shiftlab.account.Instructor;
import shiftlab.account.Staff;
import shiftlab.account.Zones;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Assignments;
import shiftlab.form.FormFields;
import shiftlab.form.FormView;
import shiftlab.grade.GradeMove;
import shiftlab.grade.Grades;
import shiftlab.grade.Preview;
import shiftlab.http.Link;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Visit;
import shiftlab.moodle.LinkedCourse;
import shiftlab.moodle.LinkedCourses;
import shiftlab.settings.Copies;

/** The forms that create a course, copy it for another term, and change its settings. */
public record CourseForms(
    Courses courses,
    Assignments assignments,
    Grades grades,
    Copies copies,
    LinkedCourses linkedCourses,
    Clock clock) {
  private static final String FIELDS = "course.field";
  private static final int WEEKS_IN_YEAR = 52;

  record SettingsView(
      Staff staff,
      FormView form,
      List<Instructor> colleagues,
      @Nullable Instructor head,
      @Nullable LinkedCourse link,
      boolean owner) {
    /** Those who lose their place if the course is disconnected. */
    List<Instructor> launchers() {
      return colleagues.stream().filter(Instructor::fromPlatform).toList();
    }
  }

  void create(Visit visit, Instructor instructor) {
    FormFields fields = FormFields.of(visit, FIELDS);
    CourseFields typed = CourseFields.from(fields, visit.messages());
    refuseOldTitle(fields, instructor, typed.title());
    if (fields.accepted()) {
      Course course = courses.findOrCreate(instructor, typed.title(), typed.zone());
      visit.redirect(new Staff(instructor, course).path());
    } else {
      visit.show(fields.view("course.new.submit").page(visit.messages().get("course.new"), null));
    }
  }

  void copy(Visit visit, Staff staff) {
    Messages messages = visit.messages();
    Course source = staff.course();
    FormFields fields = FormFields.of(visit, FIELDS);
    String title = messages.get("course.copy.title", source.title());
    CourseFields typed = CourseFields.from(fields, messages, title, Zones.nameOf(source.zone()));
    refuseOldTitle(fields, staff.instructor(), typed.title());
    int days =
        assignments.of(source.id()).stream()
            .map(assignment -> assignment.settings().schedule().opens())
            .min(Comparator.naturalOrder())
            .map(first -> daysLater(fields, first.atZone(source.zone())))
            .orElse(0);
    if (fields.accepted()) {
      Course copy = copies.ofCourse(source, staff.instructor(), typed.title(), typed.zone(), days);
      visit.redirect(new Staff(staff.instructor(), copy).path(), "course.copy.done");
    } else {
      visit.show(
          fields
              .view("course.copy.submit")
              .page(messages.get("course.copy"), messages.get("course.copy.lead"))
              .under(staff.trail(messages)));
    }
  }

  /**
   * Asks for the copy's first day, and returns by how many days that moves the assignments. It
   * offers the same day of the week in the next year that is still to come.
   */
  private int daysLater(FormFields fields, ZonedDateTime opens) {
    LocalDate first = opens.toLocalDate();
    LocalDate today = LocalDate.ofInstant(clock.instant(), opens.getZone());
    long years = Math.max(0, ChronoUnit.WEEKS.between(first, today)) / WEEKS_IN_YEAR + 1;
    LocalDate chosen = fields.date("first-day", first.plusWeeks(years * WEEKS_IN_YEAR));
    return (int) ChronoUnit.DAYS.between(first, chosen);
  }

  /**
   * Refuses a title that one of the instructor's courses had when the form was shown. A newer
   * course with it was made by the first click of a double click, and is no mistake.
   */
  private void refuseOldTitle(FormFields fields, Instructor instructor, String title) {
    int newest = courses.taughtBy(instructor).stream().mapToInt(Course::id).max().orElse(0);
    String shown = fields.hidden("newest", String.valueOf(newest));
    int known = shown.matches("\\d{1,9}") ? Integer.parseInt(shown) : newest;
    fields.require(
        courses.titled(instructor, title).filter(course -> course.id() <= known).isEmpty(),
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
            || courses.titled(staff.instructor(), typed.title()).isEmpty(),
        "title",
        "course.title-taken");
    String title = visit.messages().get("course.settings");
    List<Link> trail = staff.trail(visit.messages());
    if (fields.accepted()) {
      if (new Preview(visit, title, trail).allows(movesIn(typed.zone(), course))) {
        courses.update(course, typed.title(), typed.zone());
        visit.redirect(staff.path(), "form.saved");
      }
      return;
    }

    FormView form = fields.view("form.save");
    LinkedCourse link = linkedCourses.of(course).orElse(null);
    boolean owner = courses.isOwner(staff.instructor(), course);
    SettingsView view =
        new SettingsView(
            staff, form, courses.staff(course), courses.head(course).orElse(null), link, owner);
    visit.show(form.on(Page.of("overview/course-settings", title, view)).under(trail));
  }

  /**
   * The grades that another time zone would move. Extra days go by the calendar, so across a change
   * of the clocks they depend on the zone.
   */
  private List<GradeMove> movesIn(ZoneId zone, Course course) {
    Course moved = course.inZone(zone);
    List<GradeMove> moves = new ArrayList<>();
    for (Assignment one : assignments.of(course.id())) {
      if (!zone.equals(course.zone()) && !one.allowances().isEmpty()) {
        Assignment after =
            new Assignment(one.id(), moved, one.settings(), one.released(), one.allowances());
        moves.addAll(grades.moves(one, after));
      }
    }
    return moves;
  }
}
