package shiftlab.web.export;

import io.javalin.http.HttpStatus;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.apache.commons.io.output.CloseShieldOutputStream;
import shiftlab.web.page.Refusal;

/**
 * Holds a download in a temporary file. It then takes no memory, and a slow reader keeps no
 * database connection waiting.
 */
public final class Spool {
  /** Writes a file's bytes. */
  public interface Source {
    void writeTo(OutputStream out) throws IOException;
  }

  private Spool() {}

  /** The file is gone once the stream is closed, or the process is killed. */
  public static InputStream of(Source source) {
    try {
      FileChannel file =
          FileChannel.open(
              Files.createTempFile("shiftlab", ".download"),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
      try {
        try (OutputStream out =
            new BufferedOutputStream(
                CloseShieldOutputStream.wrap(Channels.newOutputStream(file)))) {
          source.writeTo(out);
        }
        return Channels.newInputStream(file.position(0));
      } catch (IOException | RuntimeException e) {
        file.close();
        throw e;
      }
    } catch (IOException | UncheckedIOException e) {
      throw new Refusal(HttpStatus.SERVICE_UNAVAILABLE, "export.no-room");
    }
  }
}
