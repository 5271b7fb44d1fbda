package shiftlab.http;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.concurrent.CompletableFuture;

/**
 * Lets only a few requests that need megabytes run at once. One that finds no turn gives up its
 * thread and all that it has loaded, and its handler starts again when the turn comes.
 */
public final class HeavyWork {
  /** True while the request has a turn, and false once it has waited in vain. */
  private static final String ADMITTED = "shiftlab.admitted";

  /** Ends a handler for now. It must reach {@link #serve}. */
  public static final class NoTurn extends RuntimeException {
    private NoTurn() {
      super(null, null, false, false);
    }
  }

  private HeavyWork() {}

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
