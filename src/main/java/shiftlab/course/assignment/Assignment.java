package shiftlab.course.assignment;

import java.time.Instant;
import java.util.List;
import java.util.function.ToIntFunction;
import shiftlab.course.people.Course;
import shiftlab.course.people.Student;

/**
 * The lab as set for one course. {@code released} is the instructor's switch for the solutions, and
 * {@code longestExtension} the most extra days that any enrolled student has.
 */
public record Assignment(
    int id,
    Course course,
    Settings settings,
    boolean released,
    List<Allowance> allowances,
    int longestExtension) {
  /** Every allowance is taken to be an enrolled student's. */
  public Assignment(
      int id, Course course, Settings settings, boolean released, List<Allowance> allowances) {
    this(
        id,
        course,
        settings,
        released,
        allowances,
        allowances.stream().mapToInt(Allowance::extraDays).max().orElse(0));
  }

  public String title() {
    return settings.title();
  }

  public Grading grading() {
    return settings.grading();
  }

  /** This assignment as it would be under other settings. */
  public Assignment with(Settings other) {
    return new Assignment(id, course, other, released, allowances, longestExtension);
  }

  /** The student's own times. Of their own and their group's extension, the longer holds. */
  public Schedule scheduleFor(Student student) {
    return settings.schedule().extended(most(student, Allowance::extraDays), course.zone());
  }

  public int attemptsFor(Student student) {
    return settings.rules().attempts() + most(student, Allowance::extraAttempts);
  }

  /** When the longest extension ends. */
  public Instant lastClosing() {
    return settings.schedule().extended(longestExtension, course.zone()).closes();
  }

  /** Whether it is scheduled or open for anyone. */
  public boolean isRunning(Instant now) {
    return !Schedule.minuteOf(now).isAfter(lastClosing());
  }

  /** By its own settings. {@code Disclosure} has the last word on what a student sees. */
  public boolean showsSolutions(Instant now) {
    return switch (settings.rules().solutions()) {
      case AFTER_CLOSING -> !isRunning(now);
      case ON_RELEASE -> released;
      case NEVER -> false;
    };
  }

  private int most(Student student, ToIntFunction<Allowance> amount) {
    int most = 0;
    for (Allowance allowance : allowances) {
      if (allowance.covers(student)) {
        most = Math.max(most, amount.applyAsInt(allowance));
      }
    }
    return most;
  }
}
