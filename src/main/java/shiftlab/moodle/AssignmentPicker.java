package shiftlab.moodle;

import java.time.Clock;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Course;
import shiftlab.account.Zones;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Assignments;
import shiftlab.assignment.Grading;
import shiftlab.assignment.Scale;
import shiftlab.assignment.Schedule;
import shiftlab.assignment.ScheduleFields;
import shiftlab.assignment.Settings;
import shiftlab.form.Field;
import shiftlab.form.FormFields;
import shiftlab.http.HiddenField;
import shiftlab.http.Messages;
import shiftlab.moodle.lti.Launch;
import shiftlab.part.SeenSolutions;
import shiftlab.settings.Copies;

/**
 * The form in which a platform's teacher gives an activity one of the course's assignments, or a
 * new one.
 */
record AssignmentPicker(
    Assignments assignments,
    Activities activities,
    SeenSolutions seen,
    Copies copies,
    Clock clock) {
  private static final String NEW = "new";

  /**
   * What there is to choose from.
   *
   * @param course null until the platform's course has one here
   * @param present that course's assignments
   * @param named the assignment that the activity names already. If it is another course's, the
   *     activity was copied from there, and a new assignment is a copy of it.
   */
  record Options(
      Launch launch,
      @Nullable Course course,
      List<Assignment> present,
      @Nullable Assignment named) {
    /** Whether nothing needs choosing, as after the course has been connected again. */
    boolean isSettled() {
      return named != null && named.course().equals(course);
    }

    ZoneId zone() {
      if (course != null) {
        return course.zone();
      }
      return named != null ? named.course().zone() : Zones.named(Zones.KYIV).orElseThrow();
    }
  }

  /** {@code chosen} is an assignment's id, or {@code new} for one with these settings. */
  record Choice(String chosen, Settings settings) {}

  Options options(Launch launch, @Nullable Course course) {
    return new Options(
        launch,
        course,
        course == null ? List.of() : assignments.of(course.id()),
        Optional.ofNullable(launch.resource()).flatMap(activities::namedBy).orElse(null));
  }

  /** Declares and reads the fields, for options that are not settled. */
  Choice read(Options options, FormFields fields, Messages messages) {
    return new Choice(chosen(options, fields, messages), settings(options, fields, messages));
  }

  private String chosen(Options options, FormFields fields, Messages messages) {
    if (options.present().isEmpty()) {
      // The second post of a double click finds an assignment, and so must say that it chose none.
      fields.carry(List.of(new HiddenField("assignment", NEW)));
      return NEW;
    }
    Assignment source = options.named();
    List<Field.Choice> choices = new ArrayList<>();
    for (Assignment one : options.present()) {
      String due = messages.date(one.settings().schedule().due(), options.zone());
      String key = activities.of(one).isEmpty() ? "moodle.pick.present" : "moodle.pick.in-use";
      choices.add(new Field.Choice(String.valueOf(one.id()), messages.get(key, one.title(), due)));
    }
    choices.add(
        new Field.Choice(
            NEW,
            source == null
                ? messages.get("assignment.new")
                : messages.get("moodle.pick.copy-of", source.title())));
    return fields.radio("assignment", source == null ? "" : NEW, choices);
  }

  /**
   * Asks for the few settings that are needed before students come. The rest are the usual ones, or
   * those of the copied assignment.
   */
  private Settings settings(Options options, FormFields fields, Messages messages) {
    Assignment source = options.named();
    Course course = options.course();
    ZoneId zone = options.zone();
    Launch.Resource resource = options.launch().resource();
    String activity = resource == null ? "" : resource.title();
    Settings initial =
        source != null
            ? source.settings()
            : Settings.defaults(
                activity.isEmpty() ? messages.get("assignment.default-title") : activity,
                clock.instant(),
                zone);
    fields.section("new", true);
    Stream.of("title", "points")
        .forEach(name -> fields.labelled(name, messages.get("assignment.field." + name)));
    String title = fields.text("title", initial.title(), Settings.MAX_TITLE);
    Grading grading = initial.grading();
    Schedule times = initial.schedule();
    if (source == null) {
      grading =
          grading.with(
              Scale.outOf(
                  fields.decimal("points", grading.points(), Scale.MIN_POINTS, Scale.MAX_POINTS)));
    } else {
      times = times.moved(Copies.daysUntilAgain(times.opens(), clock.instant()), zone);
    }
    return initial
        .titled(title)
        .with(course == null ? initial.tasks() : seen.forResit(course, initial.tasks()))
        .with(ScheduleFields.from(fields, times, zone, messages))
        .with(grading)
        .forGroups(List.of());
  }

  /**
   * Finds or creates the chosen assignment. Empty if the course has no room for the copy's variant
   * set.
   */
  Optional<Assignment> take(Options options, Choice choice, Course target) {
    if (!choice.chosen().equals(NEW)) {
      return assignments.find(Integer.parseInt(choice.chosen()));
    }
    Settings settings = choice.settings();
    Assignment source = options.named();
    return source == null
        ? Optional.of(assignments.findOrCreate(target, settings))
        : copies.ofAssignment(source, target, settings.title(), settings.schedule());
  }
}
