package shiftlab.signal;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * The results of one pass over a class, for the next pass. A key holds all that its value depends
 * on, so none goes stale, and what a pass does not ask for is dropped.
 */
final class Memo<K, V> {
  private final Map<K, V> used = new HashMap<>();
  private Map<K, V> earlier = Map.of();

  V get(K key, Supplier<V> work) {
    return used.computeIfAbsent(
        key, unused -> Objects.requireNonNullElseGet(earlier.get(key), work));
  }

  /** Several passes may follow a finished one at once, since they only read it. */
  Memo<K, V> next() {
    Memo<K, V> next = new Memo<>();
    next.earlier = used;
    return next;
  }

  void finish() {
    earlier = Map.of();
  }

  Collection<V> values() {
    return used.values();
  }
}
