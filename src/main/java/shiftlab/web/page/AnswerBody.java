package shiftlab.web.page;

import io.javalin.http.HttpStatus;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.output.DeferredFileOutputStream;

/** Holds a long answer in a temporary file, where it takes no memory while a phone reads it. */
final class AnswerBody {
  private static final int MAX_IN_MEMORY = 256 * 1024;

  /** Writes an answer's bytes. */
  interface Source {
    void writeTo(OutputStream out) throws IOException;
  }

  private AnswerBody() {}

  /** The file is gone once the stream is closed. */
  static InputStream of(Source source) {
    DeferredFileOutputStream out =
        DeferredFileOutputStream.builder()
            .setThreshold(MAX_IN_MEMORY)
            .setPrefix("shiftlab")
            .setSuffix(".answer")
            .get();
    InputStream written = null;
    try {
      try (out) {
        source.writeTo(out);
      }
      written =
          out.isInMemory()
              ? new ByteArrayInputStream(out.getData())
              : Files.newInputStream(out.getPath(), StandardOpenOption.DELETE_ON_CLOSE);
      return written;
    } catch (IOException e) {
      throw new Refusal(HttpStatus.SERVICE_UNAVAILABLE, "export.no-room");
    } finally {
      if (written == null) {
        FileUtils.deleteQuietly(out.getFile());
      }
    }
  }
}
