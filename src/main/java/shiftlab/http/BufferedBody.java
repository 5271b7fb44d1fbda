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
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A request's body, stored as it arrives: the start in memory, and the rest in a temporary file.
 * The bytes on disk count against a budget that many requests share.
 */
final class BufferedBody {

  private static final Logger LOG = LoggerFactory.getLogger(BufferedBody.class);

  private final Semaphore diskBytes;
  private final ByteArrayOutputStream start = new ByteArrayOutputStream();
  private @Nullable FileChannel rest;
  private int onDisk;
  private long length;
  private @Nullable Refusal fault;

  BufferedBody(Semaphore diskBytes) {
    this.diskBytes = diskBytes;
  }

  synchronized long length() {
    return length;
  }

  /** Once the body is known to be larger than any form may be, further bytes are only counted. */
  synchronized void add(ByteBuffer bytes) {
    int size = bytes.remaining();
    boolean wanted = fault == null && length <= FormBody.MAX_MULTIPART_BYTES;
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
        rest = Spool.temporaryFile(".request");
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
