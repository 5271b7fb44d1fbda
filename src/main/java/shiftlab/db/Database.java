package shiftlab.db;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.io.function.IORunnable;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Runs SQL on the SQLite file, with one connection that writes and a few that read. A statement
 * joins the transaction that its thread is in, or else runs by itself. When a write returns, it is
 * on the disk.
 */
public final class Database implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Database.class);
  private static final Pattern CHANGED_TABLE =
      Pattern.compile("(?:INSERT INTO|UPDATE|DELETE FROM) (\\w+)");
  private static final int READERS = 4;

  private final ConnectionPool writer;
  private final ConnectionPool readers;

  @SuppressWarnings("ThreadLocalUsage") // Each database has its own, and it is always removed.
  private final ThreadLocal<@Nullable Transaction> current = new ThreadLocal<>();

  private final List<Consumer<Set<String>>> listeners = new CopyOnWriteArrayList<>();
  private final Lock probing = new ReentrantLock();
  private final Backups backups;
  private volatile @Nullable String trouble;
  private volatile boolean journalToEmpty;

  /** An open transaction, with the tables that it has changed. They are null if it only reads. */
  private record Transaction(SqlConnection connection, @Nullable Set<String> changed) {}

  /** Makes a value of a result's current row. */
  public interface RowReader<T> {
    T read(ResultSet row) throws SQLException;
  }

  Database(DataFolder folder) {
    Path file = folder.database();
    backups = new Backups(folder);
    // A server may have been killed after an erasure, before it could empty the journal.
    journalToEmpty = folder.journal().toFile().length() > 0;
    writer = new ConnectionPool(file, 1, "PRAGMA journal_mode = WAL");
    readers = new ConnectionPool(file, READERS, "PRAGMA query_only = ON");
  }

  /** Runs the work as one transaction, with no other writer beside it. */
  public <T> T write(Supplier<T> work) {
    if (current.get() != null) {
      return work.get();
    }
    try {
      return transaction(writer, new HashSet<>(), work);
    } catch (StorageException e) {
      if (trouble == null) {
        LOG.error("{}. Work is not being saved.", e.getMessage());
      }
      trouble = e.getMessage();
      throw e;
    }
  }

  /** The same as {@link #write}, for work without a result. */
  public void change(Runnable work) {
    write(
        () -> {
          work.run();
          return true;
        });
  }

  /**
   * Runs the work as {@link #write} does, and then undoes it. It shows what a change would lead to.
   */
  public <T> T trial(Supplier<T> work) {
    return write(
        () -> {
          SqlConnection connection = requireNonNull(current.get()).connection();
          connection.execute("SAVEPOINT trial");
          T result = work.get();
          connection.execute("ROLLBACK TO trial");
          return result;
        });
  }

  /** Runs several queries on the data as it stands at one moment. */
  public <T> T snapshot(Supplier<T> work) {
    return current.get() != null ? work.get() : transaction(readers, null, work);
  }

  /** Writes a file from the data as it stands at one moment. The writer cannot change the data. */
  public void export(IORunnable file) throws IOException {
    try {
      snapshot(
          () -> {
            Uncheck.run(file);
            return true;
          });
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** Returns the number of rows changed. */
  public int update(String sql, @Nullable Object... arguments) {
    return write(() -> changing(sql).execute(sql, arguments));
  }

  /** Returns the new row's id. */
  public int insert(String sql, @Nullable Object... arguments) {
    return write(
        () -> changing(sql).list(sql + " RETURNING id", row -> row.getInt(1), arguments).get(0));
  }

  public <T> List<T> list(String sql, RowReader<T> reader, @Nullable Object... arguments) {
    Transaction joined = current.get();
    return joined != null
        ? joined.connection().list(sql, reader, arguments)
        : readers.lend(connection -> connection.list(sql, reader, arguments));
  }

  public <T> Optional<T> find(String sql, RowReader<T> reader, @Nullable Object... arguments) {
    return list(sql, reader, arguments).stream().findFirst();
  }

  /** The rows by their first column, which is an id. */
  public <T> Map<Integer, T> byId(String sql, RowReader<T> reader, @Nullable Object... arguments) {
    return list(sql, row -> Map.entry(row.getInt(1), reader.read(row)), arguments).stream()
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  /** The tables that have this column. Code that asks here cannot overlook a new table. */
  public List<String> tablesWith(String column) {
    return list(
        "SELECT tables.name FROM sqlite_master tables, pragma_table_info(tables.name) columns WHERE tables.type = 'table' AND columns.name = ?",
        row -> row.getString(1),
        column);
  }

  public int count(String sql, @Nullable Object... arguments) {
    return list(sql, row -> row.getInt(1), arguments).get(0);
  }

  /**
   * Caches what the loader reads, until one of the tables changes. Name every table that the loader
   * reads, and every table whose deletions cascade to those.
   */
  public <T> TableCache<T> cache(Supplier<T> loader, String... tables) {
    TableCache<T> value = new TableCache<>(this, loader, Set.of(tables));
    afterEachChange(value::forgetIfAmong);
    return value;
  }

  /** The listener is told the changed tables after each commit, while other writers wait. */
  public void afterEachChange(Consumer<Set<String>> listener) {
    listeners.add(listener);
  }

  public Backups backups() {
    return backups;
  }

  /**
   * Empties the write-ahead journal, in which deleted rows can still be read. A long read can
   * prevent that, so ask {@link #mayHoldDeletedData} afterwards.
   */
  public void emptyJournal() {
    journalToEmpty = true;
    writer.lend(connection -> journalToEmpty = !checkpoint(connection, "TRUNCATE"));
  }

  public boolean mayHoldDeletedData() {
    return journalToEmpty;
  }

  /**
   * Tries again if {@link #emptyJournal} was blocked. That would make writers wait for a reader, so
   * a checkpoint that does not block is tried first.
   */
  void retryEmptyingJournal() {
    if (journalToEmpty && writer.lend(connection -> checkpoint(connection, "PASSIVE"))) {
      emptyJournal();
    }
  }

  /**
   * Returns whether the whole journal was copied into the database. SQLite answers with three
   * columns: whether it was blocked, the journal's pages, and how many of them it copied.
   */
  private static boolean checkpoint(SqlConnection connection, String mode) {
    return connection
        .list(
            "PRAGMA wal_checkpoint(" + mode + ")",
            row -> row.getInt(1) == 0 && row.getInt(2) == row.getInt(3))
        .get(0);
  }

  boolean hasUncommitted(Set<String> tables) {
    Transaction joined = current.get();
    return joined != null
        && joined.changed() != null
        && !Collections.disjoint(joined.changed(), tables);
  }

  boolean inSnapshot() {
    Transaction joined = current.get();
    return joined != null && joined.changed() == null;
  }

  private SqlConnection changing(String sql) {
    Transaction joined = requireNonNull(current.get());
    Matcher table = CHANGED_TABLE.matcher(sql);
    if (joined.changed() == null || !table.lookingAt()) {
      throw new IllegalStateException("Not a change, or inside a snapshot: " + sql);
    }
    joined.changed().add(table.group(1));
    return joined.connection();
  }

  /**
   * Why the database cannot be written, if it cannot. After a failed write, each call tries a small
   * write to see whether the trouble is over.
   */
  public Optional<String> trouble() {
    if (trouble != null && probing.tryLock()) {
      try {
        change(
            () -> {
              update("INSERT INTO write_probe (filler) VALUES (?)", "x".repeat(32 * 1024));
              update("DELETE FROM write_probe");
            });
        trouble = null;
        LOG.info("The database can be written again.");
      } catch (StorageException e) {
        trouble = e.getMessage();
      } finally {
        probing.unlock();
      }
    }
    return Optional.ofNullable(trouble);
  }

  /**
   * It sends BEGIN and COMMIT itself. The driver's commit() starts the next transaction at once,
   * and so can report a failure although the work is saved.
   */
  private <T> T transaction(
      ConnectionPool source, @Nullable Set<String> changed, Supplier<T> work) {
    return source.lend(
        connection -> {
          connection.execute(changed == null ? "BEGIN" : "BEGIN IMMEDIATE");
          current.set(new Transaction(connection, changed));
          boolean committed = false;
          try {
            T result = work.get();
            connection.execute("COMMIT");
            committed = true;
            if (changed != null) {
              listeners.forEach(listener -> listener.accept(changed));
            }
            return result;
          } finally {
            current.remove();
            if (!committed) {
              rollBack(connection);
            }
          }
        });
  }

  private static void rollBack(SqlConnection connection) {
    try {
      connection.execute("ROLLBACK");
    } catch (StorageException | IllegalStateException e) {
      LOG.debug("After some failures SQLite has rolled back by itself", e);
    }
  }

  @Override
  public void close() {
    readers.close();
    writer.close();
  }
}
