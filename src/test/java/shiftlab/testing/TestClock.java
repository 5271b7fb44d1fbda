package shiftlab.testing;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;

/** A clock that stands still until a test moves it. */
public final class TestClock extends Clock {
  private volatile Instant now = Instant.parse("2027-03-01T10:00:00Z");

  private volatile Runnable onReading = () -> {};

  /** Runs on the thread of whoever reads the time, so a test can hold up or break a request. */
  public void whenRead(Runnable action) {
    onReading = action;
  }

  public void set(Instant moment) {
    now = moment;
  }

  public void advance(Duration time) {
    now = now.plus(time);
  }

  @Override
  public Instant instant() {
    Instant read = now;
    onReading.run();
    return read;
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
