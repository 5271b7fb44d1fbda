package shiftlab.http;

import io.javalin.http.Context;
import java.time.Instant;
import java.util.Objects;
import java.util.concurrent.Executor;

/** What {@link WholeRequests} passes on with a request: when its last byte came, and its lane. */
record Arrival(Instant at, ArrivedBody body, Lane lane, Executor pool) {
  static final String ATTRIBUTE = "shiftlab.arrival";

  static Arrival of(Context context) {
    return Objects.requireNonNull(context.attribute(ATTRIBUTE));
  }
}
