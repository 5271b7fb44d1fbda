package shiftlab.signal;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * A cache of about so many bytes, from which the values that were used longest ago drop out. The
 * newest stays whatever its size, since its maker has just held it anyway.
 */
final class LruCache<K, V> {
  private final Map<K, V> values = new LinkedHashMap<>(16, 0.75f, true);
  private final long capacity;
  private final ToLongFunction<V> bytes;
  private long used;

  LruCache(long capacity, ToLongFunction<V> bytes) {
    this.capacity = capacity;
    this.bytes = bytes;
  }

  synchronized @Nullable V get(K key) {
    return values.get(key);
  }

  synchronized void put(K key, V value) {
    V old = values.put(key, value);
    used += bytes.applyAsLong(value) - (old == null ? 0 : bytes.applyAsLong(old));
    Iterator<V> oldest = values.values().iterator();
    while (used > capacity && values.size() > 1) {
      used -= bytes.applyAsLong(oldest.next());
      oldest.remove();
    }
  }
}
