package shiftlab.settings;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import shiftlab.account.Course;
import shiftlab.account.Instructor;
import shiftlab.app.Lab;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Schedule;
import shiftlab.assignment.Settings;
import shiftlab.part.NewTasks;
import shiftlab.sets.KnownSet;

/**
 * Copies for another term. They take settings, questions and variant sets, and nothing of people or
 * their work.
 */
public record Copies(Lab lab) {
  /**
   * Every assignment's times move by so many calendar days. A double click finds the course that
   * its first click made.
   */
  public Course ofCourse(Course source, Instructor founder, String title, ZoneId zone, int days) {
    return lab.database()
        .write(
            () ->
                lab.courses()
                    .titled(founder, title)
                    .orElseGet(
                        () -> {
                          Course copy = lab.courses().create(founder, title, zone, false);
                          lab.sets().offered(source).forEach(set -> setIn(copy, set));
                          for (Assignment assignment : lab.assignments().of(source.id())) {
                            Schedule moved =
                                onTheWall(
                                    assignment.settings().schedule().moved(days, source.zone()),
                                    source.zone(),
                                    zone);
                            create(
                                assignment,
                                copy,
                                settings(assignment, copy, assignment.title(), moved)
                                    .orElseThrow());
                          }
                          return copy;
                        }));
  }

  /**
   * Empty if the course has no room for the assignment's variant set. A double click finds the
   * assignment that its first click made.
   */
  public Optional<Assignment> ofAssignment(
      Assignment source, Course target, String title, Schedule schedule) {
    return lab.database()
        .write(
            () ->
                settings(source, target, title, schedule)
                    .map(
                        settings ->
                            lab.assignments()
                                .twin(target, settings, source.id())
                                .orElseGet(() -> create(source, target, settings))));
  }

  private Optional<Settings> settings(
      Assignment source, Course target, String title, Schedule schedule) {
    Settings old = source.settings();
    boolean atHome = target.id() == source.course().id();
    Optional<KnownSet> set =
        atHome ? Optional.empty() : lab.sets().find(source.course(), old.tasks().setId());
    Optional<String> setId =
        set.isPresent() ? setIn(target, set.get()) : Optional.of(old.tasks().setId());
    return setId.map(
        id ->
            new Settings(
                title,
                atHome
                    ? NewTasks.forResit(lab, target, old.tasks())
                    : new Settings.Tasks(id, old.tasks().coding()),
                schedule,
                old.rules(),
                old.grading(),
                atHome ? old.groups() : List.of()));
  }

  private Assignment create(Assignment source, Course target, Settings settings) {
    Assignment copy = lab.assignments().create(target, settings);
    lab.parts().questions().all(source).stream()
        .filter(question -> question.text() != null || question.model() != null)
        .forEach(question -> lab.parts().questions().set(copy, question));
    return copy;
  }

  /**
   * The id under which the course has the set. Only a course's own set needs a copy, and only one.
   */
  private Optional<String> setIn(Course course, KnownSet set) {
    return set.editable()
        ? lab.sets().add(course, set.title(), set.origin(), set.content())
        : Optional.of(set.id());
  }

  /** The same times on the clock of another zone. */
  private static Schedule onTheWall(Schedule schedule, ZoneId from, ZoneId to) {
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
