package shiftlab.http;

import io.javalin.http.HttpStatus;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A request's body as {@link WholeRequests} took it: the start in memory, and the rest on disk. */
final class ArrivedBody {

  private static final Logger LOG = LoggerFactory.getLogger(ArrivedBody.class);

  private final Semaphore diskBytes;
  private final ByteArrayOutputStream start = new ByteArrayOutputStream();
  private @Nullable FileChannel rest;
  private int onDisk;
  private long length;
  private @Nullable Refusal fault;

  ArrivedBody(Semaphore diskBytes) {
    this.diskBytes = diskBytes;
  }

  synchronized long length() {
    return length;
  }

  /** Whatever follows the first bytes beyond the largest form is only counted. */
  synchronized void add(ByteBuffer bytes) {
    int size = bytes.remaining();
    boolean wanted = fault == null && length <= MultipartBody.MAX_BYTES;
    length += size;
    if (length <= FormBody.LIGHT_BYTES) {
      byte[] copy = new byte[size];
      bytes.get(copy);
      start.writeBytes(copy);
    } else if (wanted) {
      store(bytes);
    }
  }

  private void store(ByteBuffer bytes) {
    if (!diskBytes.tryAcquire(bytes.remaining())) {
      refuse(new Refusal(HttpStatus.TOO_MANY_REQUESTS, "site.error.busy"));
      return;
    }
    onDisk += bytes.remaining();
    try {
      if (rest == null) {
        rest =
            FileChannel.open(
                Files.createTempFile("shiftlab", ".request"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
      }
      while (bytes.hasRemaining()) {
        rest.write(bytes);
      }
    } catch (IOException e) {
      refuse(new Refusal(HttpStatus.SERVICE_UNAVAILABLE, "site.error.no-room"));
    }
  }

  synchronized void cutShort() {
    refuse(FormBody.cutShort());
  }

  private void refuse(Refusal why) {
    fault = why;
    discard();
  }

  synchronized InputStream open() throws IOException {
    if (fault != null) {
      throw fault;
    }
    InputStream first = new ByteArrayInputStream(start.toByteArray());
    return rest == null
        ? first
        : new SequenceInputStream(first, Channels.newInputStream(rest.position(0)));
  }

  synchronized void discard() {
    diskBytes.release(onDisk);
    onDisk = 0;
    try {
      if (rest != null) {
        rest.close();
      }
    } catch (IOException e) {
      LOG.debug("A request's temporary file could not be closed", e);
    }
  }
}
