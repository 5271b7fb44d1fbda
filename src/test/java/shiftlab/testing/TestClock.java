package shiftlab.testing;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;

/** A clock that stands still until a test moves it. */
public final class TestClock extends Clock {
  private volatile Instant now = Instant.parse("2027-03-01T10:00:00Z");

  public void set(Instant moment) {
    now = moment;
  }

  public void advance(Duration time) {
    now = now.plus(time);
  }

  @Override
  public Instant instant() {
    return now;
  }

  /** Far from any course's zone, so that nothing can lean on the server's. */
  @Override
  public ZoneId getZone() {
    return ZoneId.of("Pacific/Auckland");
  }

  @Override
  public Clock withZone(ZoneId zone) {
    throw new UnsupportedOperationException();
  }
}
