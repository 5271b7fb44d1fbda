package shiftlab.settings;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import shiftlab.account.Course;
import shiftlab.account.Courses;
import shiftlab.account.Instructor;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Assignments;
import shiftlab.assignment.Schedule;
import shiftlab.assignment.Settings;
import shiftlab.db.Database;
import shiftlab.part.Parts;
import shiftlab.part.SeenSolutions;
import shiftlab.sets.KnownSet;
import shiftlab.sets.VariantSets;

/**
 * Copies a course or an assignment, as for another term. A copy takes the settings, questions and
 * variant sets, and nothing of people or their work.
 */
public record Copies(
    Database database,
    Courses courses,
    VariantSets sets,
    Assignments assignments,
    Parts parts,
    SeenSolutions seen) {
  /**
   * Every assignment's times move by so many calendar days. A double click finds the course that
   * its first click made.
   */
  public Course ofCourse(Course source, Instructor founder, String title, ZoneId zone, int days) {
    return database.write(
        () ->
            courses
                .titled(founder, title)
                .orElseGet(() -> fill(courses.create(founder, title, zone, false), source, days)));
  }

  private Course fill(Course copy, Course source, int days) {
    sets.offered(source).forEach(set -> setIn(copy, set));
    for (Assignment assignment : assignments.of(source.id())) {
      Schedule moved = assignment.settings().schedule().moved(days, source.zone());
      Schedule local = inZone(moved, source.zone(), copy.zone());
      create(assignment, copy, settings(assignment, copy, assignment.title(), local).orElseThrow());
    }
    return copy;
  }

  /**
   * Empty if the course has no room for the assignment's variant set. A double click finds the
   * assignment that its first click made.
   */
  public Optional<Assignment> ofAssignment(
      Assignment source, Course target, String title, Schedule schedule) {
    return database.write(
        () ->
            settings(source, target, title, schedule)
                .map(
                    settings ->
                        assignments
                            .twin(target, settings, source.id())
                            .orElseGet(() -> create(source, target, settings))));
  }

  /** The copy's settings. In another course it is for everyone, and needs its variant set there. */
  private Optional<Settings> settings(
      Assignment source, Course target, String title, Schedule schedule) {
    Settings copy = source.settings().titled(title).with(schedule);
    Settings.Tasks tasks = copy.tasks();
    if (target.id() == source.course().id()) {
      return Optional.of(copy.with(seen.forResit(target, tasks)));
    }
    Optional<KnownSet> set = sets.find(source.course(), tasks.setId());
    Optional<String> setId =
        set.isPresent() ? setIn(target, set.get()) : Optional.of(tasks.setId());
    return setId.map(id -> copy.with(tasks.from(id)).forGroups(List.of()));
  }

  private Assignment create(Assignment source, Course target, Settings settings) {
    Assignment copy = assignments.create(target, settings);
    parts.all().forEach(part -> part.copy(source, copy));
    return copy;
  }

  /**
   * The id under which the course has the set. Only a course's own set needs a copy, and only one.
   */
  private Optional<String> setIn(Course course, KnownSet set) {
    return set.editable()
        ? sets.add(course, set.title(), set.origin(), set.content())
        : Optional.of(set.id());
  }

  /** The same times on the clock of another zone. */
  private static Schedule inZone(Schedule schedule, ZoneId from, ZoneId to) {
    UnaryOperator<Instant> moved = time -> time.atZone(from).withZoneSameLocal(to).toInstant();
    return new Schedule(
        moved.apply(schedule.opens()), moved.apply(schedule.due()), moved.apply(schedule.closes()));
  }

  /**
   * The fewest whole weeks after which a time is no longer past, so that its day of the week stays.
   */
  public static int daysUntilAgain(Instant time, Instant now) {
    return time.isBefore(now) ? 7 * (int) (Duration.between(time, now).toDays() / 7 + 1) : 0;
  }
}
