package shiftlab.http;

import io.javalin.http.Context;
import java.time.Instant;
import java.util.Objects;
import java.util.concurrent.Executor;

/**
 * What {@link BufferingHandler} attaches to a request: when its last byte came, its body, its lane,
 * and the threads on which it can go on after waiting.
 */
record Arrival(Instant at, BufferedBody body, Lane lane, Executor pool) {
  static final String ATTRIBUTE = "shiftlab.arrival";

  static Arrival of(Context context) {
    return Objects.requireNonNull(context.attribute(ATTRIBUTE));
  }
}
