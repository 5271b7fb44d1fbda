package shiftlab.db;

import java.util.Collections;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value read from some tables, and kept until this process changes one of them. */
public final class TableCache<T> {
  private final Database database;
  private final Supplier<T> loader;
  private final Set<String> tables;
  private volatile Slot<T> slot = new Slot<>();

  /** A value that was read before a change lands in a slot that nobody looks at any more. */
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
      // A transaction may have begun before the last change, and so see older data.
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
