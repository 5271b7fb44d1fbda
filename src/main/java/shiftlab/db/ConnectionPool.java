package shiftlab.db;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/**
 * A fixed number of connections, lent to threads in the order in which they ask. A library's pool
 * would close a connection's statements when it comes back, and preparing them again costs more
 * than running them.
 */
final class ConnectionPool implements AutoCloseable {
  /**
   * The wait is long, because a hand-in that gave up behind a slow change would have to be sent
   * again, perhaps after the deadline.
   */
  private static final int MAX_WAIT_SECONDS = 30;

  private final int size;
  private final Semaphore permits;
  private final Deque<SqlConnection> free = new ConcurrentLinkedDeque<>();

  ConnectionPool(Path file, int size, String setUp) {
    this.size = size;
    permits = new Semaphore(size, true);
    try {
      while (free.size() < size) {
        Connection connection = Sqlite.source(file).getConnection();
        free.push(new SqlConnection(connection));
        try (PreparedStatement statement = connection.prepareStatement(setUp)) {
          statement.execute();
        }
      }
    } catch (SQLException e) {
      free.forEach(SqlConnection::close);
      throw new StorageException("cannot use " + file + ": " + e.getMessage(), e);
    }
  }

  <T> T lend(Function<SqlConnection, T> work) {
    if (!await(1)) {
      throw new StorageException("The database stays busy");
    }
    // The most recently used connection is the likeliest to have the needed pages in its cache.
    SqlConnection connection = free.pop();
    try {
      return work.apply(connection);
    } finally {
      free.push(connection);
      permits.release();
    }
  }

  private boolean await(int count) {
    try {
      return permits.tryAcquire(count, MAX_WAIT_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  /** Waits for the work under way. Later work fails on a closed connection. */
  @Override
  public void close() {
    boolean idle = await(size);
    free.forEach(SqlConnection::close);
    if (idle) {
      permits.release(size);
    }
  }
}
