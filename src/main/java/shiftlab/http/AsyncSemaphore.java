package shiftlab.http;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** A fair semaphore that blocks no thread: whoever must wait gets a future. */
final class AsyncSemaphore {
  private final Deque<CompletableFuture<Boolean>> waiting = new ArrayDeque<>();
  private int free;

  AsyncSemaphore(int count) {
    free = count;
  }

  synchronized boolean tryTake() {
    if (free == 0) {
      return false;
    }
    free--;
    return true;
  }

  /** Completes with true when the turn comes. To give up waiting, complete it with false. */
  synchronized CompletableFuture<Boolean> await() {
    if (tryTake()) {
      return CompletableFuture.completedFuture(true);
    }
    CompletableFuture<Boolean> turn = new CompletableFuture<>();
    waiting.add(turn);
    return turn;
  }

  void giveBack() {
    CompletableFuture<Boolean> next;
    do {
      next = nextOrFree();
    } while (next != null && !next.complete(true));
  }

  private synchronized @Nullable CompletableFuture<Boolean> nextOrFree() {
    if (waiting.isEmpty()) {
      free++;
    }
    return waiting.poll();
  }
}
