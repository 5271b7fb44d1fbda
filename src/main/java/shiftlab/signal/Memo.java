package shiftlab.signal;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * A cache that hands the results of one search for signals on to the next. A key holds all that its
 * value depends on, so no value goes stale. Whatever a search does not ask for is dropped.
 */
final class Memo<K, V> {
  private final Map<K, V> used = new HashMap<>();
  private Map<K, V> earlier = Map.of();

  V get(K key, Supplier<V> work) {
    return used.computeIfAbsent(
        key, unused -> Objects.requireNonNullElseGet(earlier.get(key), work));
  }

  /**
   * The cache for the next search. Several may follow a finished one at once, since they only read
   * it.
   */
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
