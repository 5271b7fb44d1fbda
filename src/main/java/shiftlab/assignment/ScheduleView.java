package shiftlab.assignment;

import java.time.Instant;
import shiftlab.account.Zones;
import shiftlab.http.Messages;

/** An assignment's times in the course's zone, for the fragments of {@code assignment/schedule}. */
public record ScheduleView(
    String phase,
    String style,
    Moment opens,
    Moment due,
    Moment closes,
    String zone,
    String lateShare) {

  /** A time for people, and the same instant for machines. */
  public record Moment(String text, Instant instant) {
    public static Moment of(Instant instant, Assignment assignment, Messages messages) {
      return new Moment(messages.time(instant, assignment.course().zone()), instant);
    }
  }

  public static ScheduleView of(
      Assignment assignment, Schedule schedule, Instant now, Messages messages) {
    Schedule.Phase phase = schedule.at(now);
    String style =
        switch (phase) {
          case OPEN -> "success";
          case LATE -> "warning";
          case SCHEDULED, CLOSED -> "";
        };
    return new ScheduleView(
        messages.about("assignment.phase", phase),
        style,
        Moment.of(schedule.opens(), assignment, messages),
        Moment.of(schedule.due(), assignment, messages),
        Moment.of(schedule.closes(), assignment, messages),
        Zones.nameOf(assignment.course().zone()),
        messages.decimal(assignment.grading().lateFactor().movePointRight(2)));
  }

  boolean takesLateWork() {
    return closes.instant().isAfter(due.instant());
  }
}
