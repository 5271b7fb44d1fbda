package shiftlab.part.defence;

import java.time.Instant;
import shiftlab.http.Messages;

/**
 * What a page's script needs to show the time left, and to notice a change. Times are the server's,
 * in milliseconds since 1970.
 *
 * @param state the page loads again when the server reports another one
 * @param ends 0 where there is no end
 */
record Countdown(String state, long now, long ends) {
  static Countdown of(Seat seat, Instant now) {
    DefenceAttempt go = seat.go();
    Instant ends = seat.ends();
    return new Countdown(
        Messages.idOf(seat.state()) + (go == null ? "" : "-" + go.number()),
        now.toEpochMilli(),
        ends == null ? 0 : ends.toEpochMilli());
  }
}
