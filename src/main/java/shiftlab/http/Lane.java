package shiftlab.http;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** One kind of request's share of the server. No kind waits for another's. */
final class Lane {
  /** Each may need megabytes, and those of all the lanes together must fit a 128 MB heap. */
  private static final int HEAVY_AT_ONCE = 2;

  private final Turns threads;
  private final Turns heavy = new Turns(HEAVY_AT_ONCE);
  private final Duration patience;
  private final Semaphore diskBytes;

  /**
   * More pages at once finish no sooner, and starve the compiler of a server that has just started.
   * There are more turns than for heavy work, which therefore cannot take them all.
   */
  private final Semaphore rendering =
      new Semaphore(Math.max(HEAVY_AT_ONCE + 1, Runtime.getRuntime().availableProcessors()), true);

  /** {@code patience} is how long a request waits for its turn at heavy work. */
  Lane(int threads, Duration patience, Semaphore diskBytes) {
    this.threads = new Turns(threads);
    this.patience = patience;
    this.diskBytes = diskBytes;
  }

  /** On this thread if the lane has room, and else later on one of the pool's. */
  void run(Runnable work, Executor pool) {
    if (threads.tryTake()) {
      runInTurn(work);
    } else {
      runLater(work, pool);
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The work answers for its own failures.
  void runLater(Runnable work, Executor pool) {
    threads.await().thenRunAsync(() -> runInTurn(work), pool);
  }

  private void runInTurn(Runnable work) {
    try {
      work.run();
    } finally {
      threads.giveBack();
    }
  }

  Turns heavy() {
    return heavy;
  }

  /** Completes with whether the turn came in time. */
  CompletableFuture<Boolean> awaitHeavy() {
    return heavy.await().completeOnTimeout(false, patience.toMillis(), TimeUnit.MILLISECONDS);
  }

  Semaphore diskBytes() {
    return diskBytes;
  }

  <T> T render(Supplier<T> page) {
    rendering.acquireUninterruptibly();
    try {
      return page.get();
    } finally {
      rendering.release();
    }
  }
}
