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
 * A fixed number of connections, lent in the order of asking. A general pool closes statements when
 * a connection comes back, and preparing them again costs more than running them.
 */
final class ConnectionPool implements AutoCloseable {
  /** A hand-in that gives up behind a long change of staff's loses its time of arrival. */
  private static final int MAX_WAIT_SECONDS = 30;

  private final int size;
  private final Semaphore turns;
  private final Deque<SqlConnection> free = new ConcurrentLinkedDeque<>();

  ConnectionPool(Path file, int size, String setUp) {
    this.size = size;
    turns = new Semaphore(size, true);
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
    // The latest first: its pages are the likeliest to be in memory.
    SqlConnection line = free.pop();
    try {
      return work.apply(line);
    } finally {
      free.push(line);
      turns.release();
    }
  }

  private boolean await(int lines) {
    try {
      return turns.tryAcquire(lines, MAX_WAIT_SECONDS, TimeUnit.SECONDS);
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
      turns.release(size);
    }
  }
}
