package shiftlab.http;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * The share of the server that one kind of request may use: threads, turns at {@link HeavyWork},
 * rendering and disk space. {@link BufferingHandler} keeps a lane for each kind, so that a crowd of
 * one kind does not make the others wait.
 */
final class Lane {
  /**
   * Each heavy request may need megabytes, and those of all lanes together must fit a 128 MB heap.
   */
  private static final int HEAVY_AT_ONCE = 2;

  private final AsyncSemaphore threads;
  private final AsyncSemaphore heavy = new AsyncSemaphore(HEAVY_AT_ONCE);
  private final Duration patience;
  private final Semaphore diskBytes;

  /**
   * Limits the pages that are rendered at once. More would finish no sooner, and would starve the
   * JIT compiler of a new server. It exceeds {@code HEAVY_AT_ONCE}, so that heavy requests cannot
   * take every permit.
   */
  private final Semaphore rendering =
      new Semaphore(Math.max(HEAVY_AT_ONCE + 1, Runtime.getRuntime().availableProcessors()), true);

  /** {@code patience} is how long a request waits for its turn at heavy work. */
  Lane(int threads, Duration patience, Semaphore diskBytes) {
    this.threads = new AsyncSemaphore(threads);
    this.patience = patience;
    this.diskBytes = diskBytes;
  }

  /** Runs the work on this thread if the lane has room, and else later on a thread of the pool. */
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

  AsyncSemaphore heavy() {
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
