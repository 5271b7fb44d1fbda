package shiftlab.security;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Limits how often something may happen, such as failed sign-ins from one address. It counts events
 * by key in windows of ten minutes, and forgets the least recently used keys when it has too many.
 */
public final class Throttle {
  public static final Duration WINDOW = Duration.ofMinutes(10);

  private static final int MAX_KEYS = 20_000;

  private final Clock clock;
  private final int limit;
  private final Map<String, Count> counts = new LinkedHashMap<>(16, 0.75f, true);

  private record Count(Instant ends, int events) {}

  public Throttle(Clock clock, int limit) {
    this.clock = clock;
    this.limit = limit;
  }

  /** Counts one event, and says whether it is within the limit. */
  public synchronized boolean allows(String key) {
    Instant now = clock.instant();
    Count count =
        counts.compute(
            Secrets.hash(key),
            (unused, old) ->
                old == null || !now.isBefore(old.ends())
                    ? new Count(now.plus(WINDOW), 1)
                    : new Count(old.ends(), Math.min(limit, old.events()) + 1));
    if (counts.size() > MAX_KEYS) {
      counts.remove(counts.keySet().iterator().next());
    }
    return count.events() <= limit;
  }

  /** Takes one event off the count, as when a sign-in turns out to be right. */
  public synchronized void forgive(String key) {
    counts.computeIfPresent(
        Secrets.hash(key), (unused, old) -> new Count(old.ends(), old.events() - 1));
  }
}
