package shiftlab.moodle;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.text.ParseException;
import shiftlab.db.DataFolder;
import shiftlab.moodle.lti.ToolKey;

/**
 * Keeps the site's signing key in a file beside the database, so that no backup holds it. Platforms
 * fetch its public half from the site, so a new key needs nothing of their administrators.
 */
final class KeyFile {
  private KeyFile() {}

  static synchronized ToolKey readOrMake(DataFolder folder) {
    Path file = folder.path().resolve("lti-key.json");
    try {
      if (Files.notExists(file)) {
        make(folder, file);
      }
      return ToolKey.fromStored(Files.readString(file));
    } catch (IOException | ParseException e) {
      throw new IllegalStateException("Cannot use the signing key " + file, e);
    }
  }

  /**
   * It goes through a temporary file, which only its owner can read, so that a kill leaves no
   * half-written key.
   */
  private static void make(DataFolder folder, Path file) throws IOException {
    Path partial = Files.createTempFile(folder.path(), "shiftlab", ".partial");
    try {
      Files.writeString(
          partial, ToolKey.generate().stored(), StandardOpenOption.WRITE, StandardOpenOption.SYNC);
      Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }
}
