package shiftlab.db;

import java.util.Collections;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A cached value that was read from some tables. It is dropped when this process changes one of
 * them. {@link Database#cache} makes one.
 */
public final class TableCache<T> {
  private final Database database;
  private final Supplier<T> loader;
  private final Set<String> tables;
  private volatile Slot<T> slot = new Slot<>();

  /**
   * A change replaces the slot. A thread that was still loading then stores its stale value in the
   * old slot, where nobody reads it.
   */
  private static final class Slot<T> {
    volatile @Nullable T value;
  }

  TableCache(Database database, Supplier<T> loader, Set<String> tables) {
    this.database = database;
    this.loader = loader;
    this.tables = tables;
  }

  public T get() {
    if (database.hasUncommitted(tables)) {
      return loader.get();
    }
    Slot<T> seen = slot;
    T value = seen.value;
    if (value == null) {
      value = database.snapshot(loader);
      // A snapshot may have begun before the last change, so what it reads is not cached.
      if (!database.inSnapshot()) {
        seen.value = value;
      }
    }
    return value;
  }

  void forgetIfAmong(Set<String> changed) {
    if (!Collections.disjoint(tables, changed)) {
      slot = new Slot<>();
    }
  }
}
