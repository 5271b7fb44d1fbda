package shiftlab.moodle;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Course;
import shiftlab.account.Zones;
import shiftlab.app.Lab;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Grading;
import shiftlab.assignment.Scale;
import shiftlab.assignment.Schedule;
import shiftlab.assignment.ScheduleFields;
import shiftlab.assignment.Settings;
import shiftlab.form.Field;
import shiftlab.form.FormFields;
import shiftlab.form.Hidden;
import shiftlab.http.Messages;
import shiftlab.moodle.lti.Launch;
import shiftlab.settings.Copies;

/**
 * What a teacher can give an activity: an assignment of the course, or a new one.
 *
 * @param course null until the platform's course has one here
 * @param named the assignment that the activity names, in whichever course
 */
record Picking(
    Lab lab,
    Launch launch,
    @Nullable Course course,
    List<Assignment> present,
    @Nullable Assignment named) {
  private static final String NEW = "new";

  /** The settings are for a new assignment, and count only if {@code chosen} says so. */
  record Choice(String chosen, Settings settings) {}

  static Picking of(Lab lab, Launch launch, @Nullable Course course) {
    return new Picking(
        lab,
        launch,
        course,
        course == null ? List.of() : lab.assignments().of(course.id()),
        Optional.ofNullable(launch.resource()).flatMap(new Activities(lab)::namedBy).orElse(null));
  }

  /** Whether the activity names one of the course's own, as after the course is connected again. */
  boolean isSettled() {
    return named != null && named.course().equals(course);
  }

  /** Another course's assignment that a copied activity names. A new one is its copy. */
  @Nullable Assignment source() {
    return isSettled() ? null : named;
  }

  ZoneId zone() {
    if (course != null) {
      return course.zone();
    }
    Assignment source = source();
    return source != null ? source.course().zone() : Zones.named(Zones.KYIV).orElseThrow();
  }

  Choice read(FormFields fields, Messages messages) {
    return new Choice(chosen(fields, messages), settings(fields, messages));
  }

  private String chosen(FormFields fields, Messages messages) {
    if (present.isEmpty()) {
      // A double click's second post finds something to choose from.
      fields.carry(List.of(new Hidden("assignment", NEW)));
      return NEW;
    }
    Assignment source = source();
    List<Field.Choice> choices = new ArrayList<>();
    for (Assignment one : present) {
      String due = messages.date(one.settings().schedule().due(), zone());
      choices.add(
          new Field.Choice(
              String.valueOf(one.id()),
              messages.get(
                  new Activities(lab).of(one).isEmpty()
                      ? "moodle.pick.present"
                      : "moodle.pick.in-use",
                  one.title(),
                  due)));
    }
    choices.add(
        new Field.Choice(
            NEW,
            source == null
                ? messages.get("assignment.new")
                : messages.get("moodle.pick.copy-of", source.title())));
    return fields.radio("assignment", source == null ? "" : NEW, choices);
  }

  /** The few that are needed before students come. The rest are the usual ones, or the source's. */
  private Settings settings(FormFields fields, Messages messages) {
    Assignment source = source();
    String activity = launch.resource() == null ? "" : launch.resource().title();
    Settings initial =
        source != null
            ? source.settings()
            : Settings.defaults(
                activity.isEmpty() ? messages.get("assignment.default-title") : activity,
                lab.now(),
                zone());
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
      times = times.moved(Copies.daysUntilAgain(times.opens(), lab.now()), zone());
    }
    return initial
        .titled(title)
        .with(course == null ? initial.tasks() : lab.seen().forResit(course, initial.tasks()))
        .with(ScheduleFields.from(fields, times, zone(), messages))
        .with(grading)
        .forGroups(List.of());
  }

  /** Empty if the course has no room for the source's variant set. */
  Optional<Assignment> take(Choice choice, Course target) {
    Settings settings = choice.settings();
    if (!choice.chosen().equals(NEW)) {
      return lab.assignments().find(Integer.parseInt(choice.chosen()));
    }
    Assignment source = source();
    return source == null
        ? Optional.of(lab.assignments().findOrCreate(target, settings))
        : lab.copies().ofAssignment(source, target, settings.title(), settings.schedule());
  }
}
