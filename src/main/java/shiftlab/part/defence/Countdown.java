package shiftlab.part.defence;

import java.time.Instant;
import shiftlab.http.Messages;

/**
 * The server's time for a page to count down, in milliseconds since 1970; the end is 0 where there
 * is none. A page whose state is no longer this one loads again.
 */
public record Countdown(String state, long now, long ends) {
  public static Countdown of(Seat seat, Instant now) {
    DefenceAttempts.Entry go = seat.go();
    Instant ends = seat.ends();
    return new Countdown(
        Messages.idOf(seat.state()) + (go == null ? "" : "-" + go.number()),
        now.toEpochMilli(),
        ends == null ? 0 : ends.toEpochMilli());
  }
}
