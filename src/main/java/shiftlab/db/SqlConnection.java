package shiftlab.db;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import shiftlab.db.Database.RowReader;

/** A JDBC connection that caches its prepared statements. Only one thread may use it at a time. */
final class SqlConnection implements AutoCloseable {
  private final Connection connection;
  private final Map<String, PreparedStatement> prepared = new HashMap<>();

  private interface Use<T> {
    T apply(PreparedStatement statement) throws SQLException;
  }

  SqlConnection(Connection connection) {
    this.connection = connection;
  }

  /** Returns the number of rows changed. */
  int execute(String sql, @Nullable Object... arguments) {
    return using(sql, arguments, PreparedStatement::executeUpdate);
  }

  <T> List<T> list(String sql, RowReader<T> reader, @Nullable Object... arguments) {
    return using(
        sql,
        arguments,
        statement -> {
          List<T> values = new ArrayList<>();
          try (ResultSet rows = statement.executeQuery()) {
            while (rows.next()) {
              values.add(reader.read(rows));
            }
          }
          return values;
        });
  }

  /**
   * A statement is taken out of the cache while it runs, because a row reader may run the same SQL
   * again. One that fails is closed and not put back.
   */
  private <T> T using(String sql, @Nullable Object[] arguments, Use<T> use) {
    try {
      PreparedStatement statement = prepared.remove(sql);
      if (statement == null) {
        statement = connection.prepareStatement(plannedOnce(sql));
      }
      PreparedStatement spare = statement;
      try {
        for (int i = 0; i < arguments.length; i++) {
          statement.setObject(i + 1, arguments[i]);
        }
        T result = use.apply(statement);
        statement.clearParameters();
        spare = prepared.put(sql, statement);
        return result;
      } finally {
        if (spare != null) {
          spare.close();
        }
      }
    } catch (SQLException e) {
      throw Sqlite.failure(e);
    }
  }

  /**
   * SQLite may look at the value of a bare parameter while it plans, and then plans again at every
   * run. A unary plus changes no value, and hides it from the planner.
   */
  private static String plannedOnce(String sql) {
    return sql.replace(" = ?", " = +?");
  }

  @Override
  public void close() {
    try {
      connection.close();
    } catch (SQLException e) {
      throw Sqlite.failure(e);
    }
  }
}
