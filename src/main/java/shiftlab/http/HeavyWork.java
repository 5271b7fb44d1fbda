package shiftlab.http;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.concurrent.CompletableFuture;

/**
 * Limits how many requests that need megabytes of memory run at once. A handler calls {@link
 * #admit} to get a turn. If none is free, the handler is abandoned, which frees its thread and its
 * memory, and is run again from its start when the turn comes.
 */
public final class HeavyWork {
  /** A request attribute: true while the request has a turn, and false if its wait timed out. */
  private static final String ADMITTED = "shiftlab.admitted";

  /** Thrown to abandon a handler until its turn comes. Only {@link #serve} may catch it. */
  public static final class NoTurn extends RuntimeException {
    private NoTurn() {
      super(null, null, false, false);
    }
  }

  private HeavyWork() {}

  /** Runs a handler, and runs it again later if it has to wait for a turn. */
  public static void serve(Context context, Runnable handler) {
    try {
      handler.run();
    } catch (NoTurn e) {
      context.future(() -> serveInTurn(context, handler));
    } finally {
      if (Boolean.TRUE.equals(context.attribute(ADMITTED))) {
        Arrival.of(context).lane().heavy().giveBack();
      }
    }
  }

  private static CompletableFuture<Void> serveInTurn(Context context, Runnable handler) {
    Arrival arrival = Arrival.of(context);
    return arrival
        .lane()
        .awaitHeavy()
        .thenAcceptAsync(
            admitted -> {
              context.attribute(ADMITTED, admitted);
              serve(context, handler);
            },
            work -> arrival.lane().runLater(work, arrival.pool()));
  }

  static void admit(Context context) {
    Boolean admitted = context.attribute(ADMITTED);
    if (admitted == null) {
      if (!Arrival.of(context).lane().heavy().tryTake()) {
        throw new NoTurn();
      }
      context.attribute(ADMITTED, true);
    } else if (!admitted) {
      throw new Refusal(HttpStatus.TOO_MANY_REQUESTS, "site.error.busy");
    }
  }
}
