package shiftlab.course.assignment;

import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;

/**
 * Work is on time through the whole minute of {@code due}, and taken through that of {@code
 * closes}.
 */
public record Schedule(Instant opens, Instant due, Instant closes) {

  /** Where a moment falls. */
  public enum Phase {
    SCHEDULED,
    OPEN,
    LATE,
    CLOSED;

    public boolean takesWork() {
      return this == OPEN || this == LATE;
    }
  }

  public Phase at(Instant moment) {
    if (moment.isBefore(opens)) {
      return Phase.SCHEDULED;
    }
    if (minuteOf(moment).isAfter(closes)) {
      return Phase.CLOSED;
    }
    return isLate(moment) ? Phase.LATE : Phase.OPEN;
  }

  public boolean isLate(Instant moment) {
    return minuteOf(moment).isAfter(due);
  }

  /** Pages show no seconds, so no rule may turn on them. */
  public static Instant minuteOf(Instant moment) {
    return moment.truncatedTo(ChronoUnit.MINUTES);
  }

  /** Calendar days, so the time on the wall stays the same across a clock change. */
  public Schedule extended(int days, ZoneId zone) {
    return days == 0
        ? this
        : new Schedule(
            opens,
            due.atZone(zone).plusDays(days).toInstant(),
            closes.atZone(zone).plusDays(days).toInstant());
  }
}
