package shiftlab.testing;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import shiftlab.db.DataFolder;

/** Another program that holds the database's write lock until it is closed. */
public final class DatabaseLock implements AutoCloseable {
  private final Connection connection;

  public DatabaseLock(DataFolder folder) throws SQLException {
    connection = DriverManager.getConnection("jdbc:sqlite:" + folder.database());
    try (java.sql.Statement statement = connection.createStatement()) {
      statement.execute("BEGIN IMMEDIATE");
    }
  }

  @Override
  public void close() throws SQLException {
    connection.close();
  }
}
