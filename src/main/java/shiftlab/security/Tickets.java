package shiftlab.security;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Keeps values in memory for a short time, each under a random token that a later request presents.
 * Their number is limited.
 */
public final class Tickets<T> {
  private final Clock clock;
  private final Duration life;
  private final int most;
  private final Map<String, Held<T>> held = new LinkedHashMap<>();

  private record Held<T>(T value, Instant ends) {}

  public Tickets(Clock clock, Duration life, int most) {
    this.clock = clock;
    this.life = life;
    this.most = most;
  }

  /** Stores the value and returns its token. When there is no room, the oldest value is dropped. */
  public synchronized String issue(T value) {
    dropEnded();
    if (held.size() >= most) {
      held.remove(held.keySet().iterator().next());
    }
    String token = Secrets.token();
    held.put(token, new Held<>(value, clock.instant().plus(life)));
    return token;
  }

  public synchronized Optional<T> find(String token) {
    dropEnded();
    return Optional.ofNullable(held.get(token)).map(Held::value);
  }

  /** Finds the value and removes it, so that its token works only once. */
  public synchronized Optional<T> take(String token) {
    Optional<T> value = find(token);
    held.remove(token);
    return value;
  }

  private void dropEnded() {
    Iterator<Held<T>> oldest = held.values().iterator();
    while (oldest.hasNext() && !clock.instant().isBefore(oldest.next().ends())) {
      oldest.remove();
    }
  }
}
