package shiftlab.db;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.sqlite.SQLiteJDBCLoader;

/** SQLite's own code, which its driver unpacks into a temporary folder and runs from there. */
final class NativeLibrary {
  private static final String FOLDER_SETTING = "org.sqlite.tmpdir";

  private NativeLibrary() {}

  /** Left to the first connection, a failure here would read as a fault of the database. */
  static void load() {
    try {
      SQLiteJDBCLoader.initialize();
    } catch (Exception e) {
      Path folder =
          Path.of(System.getProperty(FOLDER_SETTING, System.getProperty("java.io.tmpdir")));
      throw new StorageException(
          "SQLite's library cannot be loaded from the temporary folder %s: %s. Your data is not at fault. Name another folder: java -D%s=FOLDER -jar shiftlab.jar"
              .formatted(folder, causeIn(folder), FOLDER_SETTING),
          e);
    }
  }

  private static String causeIn(Path folder) {
    try {
      Path probe = Files.createTempFile(folder, "shiftlab", ".probe");
      try {
        return probe.toFile().setExecutable(true) && Files.isExecutable(probe)
            ? "it may be full or closed to programs, or the library does not suit this computer"
            : "it is mounted noexec, which forbids programs";
      } finally {
        Files.delete(probe);
      }
    } catch (IOException e) {
      return "it does not exist or cannot be written";
    }
  }
}
