package shiftlab.assignment;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import shiftlab.db.Stored;

/**
 * Work is on time through the whole minute of {@code due}, and taken through that of {@code
 * closes}.
 *
 * @param paused whether it takes no work whatever the dates say, as in an archived course
 */
public record Schedule(Instant opens, Instant due, Instant closes, boolean paused) {
  public Schedule(Instant opens, Instant due, Instant closes) {
    this(opens, due, closes, false);
  }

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

  static Schedule read(ResultSet row) throws SQLException {
    return new Schedule(
        Stored.instant(row, "opens_at"),
        Stored.instant(row, "due_at"),
        Stored.instant(row, "closes_at"));
  }

  public Phase at(Instant moment) {
    if (moment.isBefore(opens)) {
      return Phase.SCHEDULED;
    }
    if (paused || minuteOf(moment).isAfter(closes)) {
      return Phase.CLOSED;
    }
    return isLate(moment) ? Phase.LATE : Phase.OPEN;
  }

  public boolean isLate(Instant moment) {
    return minuteOf(moment).isAfter(due);
  }

  /** The last moment at which work is on time or, once that has passed, at which it is taken. */
  public Instant nextEnd(Instant now) {
    return minuteOf(isLate(now) ? closes : due).plus(Duration.ofMinutes(1)).minusMillis(1);
  }

  /** Pages show no seconds, so no rule may turn on them. */
  public static Instant minuteOf(Instant moment) {
    return moment.truncatedTo(ChronoUnit.MINUTES);
  }

  /** All three times, so many calendar days later. */
  public Schedule moved(int days, ZoneId zone) {
    Schedule extended = extended(days, zone);
    return new Schedule(
        opens.atZone(zone).plusDays(days).toInstant(), extended.due, extended.closes);
  }

  /** Calendar days, so the time on the wall stays the same across a clock change. */
  Schedule extended(int days, ZoneId zone) {
    return days == 0
        ? this
        : new Schedule(
            opens,
            due.atZone(zone).plusDays(days).toInstant(),
            closes.atZone(zone).plusDays(days).toInstant());
  }
}
