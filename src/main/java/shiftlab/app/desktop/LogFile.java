package shiftlab.app.desktop;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import org.apache.commons.io.output.TeeOutputStream;
import org.slf4j.LoggerFactory;
import shiftlab.db.DataFolder;

/**
 * Copies the log into a file in the data folder, since a desktop start has no console to show it.
 */
public final class LogFile {
  private static final long MAX_OLD_BYTES = 1024 * 1024;

  private LogFile() {}

  public static void copyErrorsInto(DataFolder folder) {
    File log = folder.path().resolve("shiftlab.log").toFile();
    try {
      OutputStream file = new FileOutputStream(log, log.length() < MAX_OLD_BYTES);
      System.setErr(new PrintStream(new TeeOutputStream(file, System.err), true, UTF_8));
    } catch (IOException e) {
      LoggerFactory.getLogger(LogFile.class).warn("Cannot write {}: {}", log, e.toString());
    }
  }
}
