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
import org.sqlite.SQLiteOpenMode;

/** How every connection to a database file is set up. */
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
    NativeLibrary.load();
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
   * As a URI, a folder's name may hold a question mark. Java makes the server of a Windows share
   * the URI's host, which SQLite refuses; it wants the server in the path.
   */
  static String nameOf(URI file) {
    return file.toASCIIString().replaceFirst("^file://(?!/)", "file:////");
  }

  /** The first value of the statement's first row; empty where there is none. */
  static String ask(Path file, String sql, String... arguments) {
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

  /** It changes with any program's write to the database, and also when one opens it. */
  static List<Long> stateOfFiles(Path database) {
    return Stream.of(database.toFile(), new File(database + "-wal"))
        .flatMap(file -> Stream.of(file.lastModified(), file.length()))
        .toList();
  }

  /** Tells trouble with the disk or a lock, which may pass, from a fault in our own SQL. */
  static RuntimeException failure(SQLException cause) {
    return cause instanceof SQLiteException known
            && NOT_OUR_FAULT.contains(known.getResultCode().code & PRIMARY_CODE)
        ? new StorageException("The database cannot be used: " + cause.getMessage(), cause)
        : new IllegalStateException(cause);
  }
}
