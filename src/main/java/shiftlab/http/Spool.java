package shiftlab.http;

import io.javalin.http.HttpStatus;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.output.ThresholdingOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Buffers a whole page or download before it is sent, so that a slow reader keeps no database
 * connection waiting. A long one goes into a temporary file, where it takes no memory.
 */
public final class Spool {
  static final int MAX_IN_MEMORY = 256 * 1024;

  /** Writes an answer's bytes. */
  public interface Source {
    void writeTo(OutputStream out) throws IOException;
  }

  private Spool() {}

  /** Runs the source and returns what it wrote. Closing the stream deletes any temporary file. */
  public static InputStream of(Source source) {
    Sink sink = new Sink();
    InputStream written = null;
    try {
      source.writeTo(sink);
      written = sink.read();
      return written;
    } catch (IOException | UncheckedIOException e) {
      throw new Refusal(HttpStatus.SERVICE_UNAVAILABLE, "export.no-room");
    } finally {
      if (written == null) {
        IOUtils.closeQuietly(sink.file);
      }
    }
  }

  /** The file is gone once the channel is closed, or the process is killed. */
  static FileChannel temporaryFile(String suffix) throws IOException {
    return FileChannel.open(
        Files.createTempFile("shiftlab", suffix),
        StandardOpenOption.READ,
        StandardOpenOption.WRITE,
        StandardOpenOption.DELETE_ON_CLOSE);
  }

  /** Commons IO has such a stream, but its file would be left behind if the process were killed. */
  private static final class Sink extends ThresholdingOutputStream {
    private final ByteArrayOutputStream start = new ByteArrayOutputStream();
    private OutputStream target = start;
    private @Nullable FileChannel file;

    Sink() {
      super(MAX_IN_MEMORY);
    }

    @Override
    protected OutputStream getOutputStream() {
      return target;
    }

    @Override
    protected void thresholdReached() throws IOException {
      file = temporaryFile(".download");
      target = new BufferedOutputStream(Channels.newOutputStream(file));
      start.writeTo(target);
    }

    /** A source may close what it writes to, and closing the file would delete it. */
    @Override
    public void close() throws IOException {
      flush();
    }

    InputStream read() throws IOException {
      flush();
      return file == null
          ? new ByteArrayInputStream(start.toByteArray())
          : Channels.newInputStream(file.position(0));
    }
  }
}
