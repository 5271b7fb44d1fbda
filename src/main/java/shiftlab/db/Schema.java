package shiftlab.db;

import java.nio.file.Path;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;

/**
 * Reads a database's version and migrates it. The migrations are {@code migrations/V1.sql}, {@code
 * V2.sql} and so on, without gaps.
 */
final class Schema {
  private Schema() {}

  static int latest() {
    int version = 0;
    while (Schema.class.getResource("/migrations/V" + (version + 1) + ".sql") != null) {
      version++;
    }
    return version;
  }

  /** 0 for an empty database. One that is not ours, or is newer than we are, is refused. */
  static int versionOf(Path file) {
    if (Sqlite.queryValue(file, "SELECT name FROM sqlite_master").isEmpty()) {
      return 0;
    }
    if (Sqlite.queryValue(
            file, "SELECT name FROM sqlite_master WHERE name = 'flyway_schema_history'")
        .isEmpty()) {
      throw new StorageException(file + " is not a Shiftlab database");
    }
    int version =
        Integer.parseInt(
            Sqlite.queryValue(
                file,
                "SELECT coalesce(max(CAST(version AS INTEGER)), 0) FROM flyway_schema_history"));
    if (version > latest()) {
      throw new StorageException(
          file
              + " was written by a newer Shiftlab (format "
              + version
              + "; this one reads up to "
              + latest()
              + "). It is left as it is: use the newer jar.");
    }
    return version;
  }

  static void migrate(Path file) {
    try {
      Flyway.configure(Schema.class.getClassLoader())
          .dataSource(Sqlite.source(file))
          .locations("classpath:migrations")
          .load()
          .migrate();
    } catch (FlywayException e) {
      throw new StorageException("cannot bring " + file + " up to date: " + e.getMessage(), e);
    }
  }
}
