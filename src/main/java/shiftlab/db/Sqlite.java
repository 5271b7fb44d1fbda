package shiftlab.db;

import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteException;
import org.sqlite.SQLiteJDBCLoader;
import org.sqlite.SQLiteOpenMode;

/**
 * What is particular to SQLite's driver: the settings of a connection, file names and error codes.
 */
final class Sqlite {
  private static final int LOCK_WAIT_MILLIS = 2_000;

  private static final int PRIMARY_CODE = 0xff;
  private static final Set<Integer> NOT_OUR_FAULT =
      Stream.of(
              SQLiteErrorCode.SQLITE_BUSY,
              SQLiteErrorCode.SQLITE_LOCKED,
              SQLiteErrorCode.SQLITE_FULL,
              SQLiteErrorCode.SQLITE_IOERR,
              SQLiteErrorCode.SQLITE_READONLY,
              SQLiteErrorCode.SQLITE_CANTOPEN,
              SQLiteErrorCode.SQLITE_CORRUPT)
          .map(code -> code.code)
          .collect(Collectors.toSet());

  private Sqlite() {}

  static SQLiteDataSource source(Path file) {
    loadDriver();
    SQLiteConfig config = new SQLiteConfig();
    config.enforceForeignKeys(true);
    config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
    config.setBusyTimeout(LOCK_WAIT_MILLIS);
    config.setGetGeneratedKeys(false);
    // What is erased must not linger in the file's free pages.
    config.setPragma(SQLiteConfig.Pragma.SECURE_DELETE, "true");
    config.setOpenMode(SQLiteOpenMode.OPEN_URI);
    SQLiteDataSource source = new SQLiteDataSource(config);
    source.setUrl("jdbc:sqlite:" + nameOf(file.toUri()));
    return source;
  }

  /**
   * The name to give SQLite for a file. It is a URI, so that a folder's name may hold a question
   * mark. Java makes the server of a Windows share the URI's host, but SQLite wants it in the path.
   */
  static String nameOf(URI file) {
    return file.toASCIIString().replaceFirst("^file://(?!/)", "file:////");
  }

  /**
   * Runs one statement on a connection of its own. Returns the first value of the first row, or an
   * empty text if there is none.
   */
  static String queryValue(Path file, String sql, String... arguments) {
    try (Connection connection = source(file).getConnection();
        PreparedStatement statement = connection.prepareStatement(sql)) {
      for (int i = 0; i < arguments.length; i++) {
        statement.setString(i + 1, arguments[i]);
      }
      if (!statement.execute()) {
        return "";
      }
      try (ResultSet rows = statement.getResultSet()) {
        return rows.next() ? Objects.requireNonNullElse(rows.getString(1), "") : "";
      }
    } catch (SQLException e) {
      if (e.getErrorCode() == SQLiteErrorCode.SQLITE_NOTADB.code) {
        throw new StorageException(file + " is not a Shiftlab database", e);
      }
      throw new StorageException("cannot use " + file + ": " + e.getMessage(), e);
    }
  }

  /**
   * The times and sizes of the database's files. They change when any program writes to the
   * database, and also when one opens it.
   */
  static List<Long> stateOfFiles(Path database) {
    return Stream.of(database.toFile(), new File(database + "-wal"))
        .flatMap(file -> Stream.of(file.lastModified(), file.length()))
        .toList();
  }

  /**
   * Trouble with the disk or a lock, which may pass, becomes a {@link StorageException}. Anything
   * else is a bug in the SQL.
   */
  static RuntimeException failure(SQLException cause) {
    return cause instanceof SQLiteException known
            && NOT_OUR_FAULT.contains(known.getResultCode().code & PRIMARY_CODE)
        ? new StorageException("The database cannot be used: " + cause.getMessage(), cause)
        : new IllegalStateException(cause);
  }

  /** Left to the first connection, a failure here would read as a fault of the database file. */
  private static void loadDriver() {
    try {
      SQLiteJDBCLoader.initialize();
    } catch (Exception e) {
      throw new StorageException(
          "SQLite's library cannot be loaded from the temporary folder "
              + System.getProperty("org.sqlite.tmpdir", System.getProperty("java.io.tmpdir"))
              + ", which must exist, have room and not be mounted noexec. Your data is not at fault."
              + " Name another folder: java -Dorg.sqlite.tmpdir=FOLDER -jar shiftlab.jar",
          e);
    }
  }
}
