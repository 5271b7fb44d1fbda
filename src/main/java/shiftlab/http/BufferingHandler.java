package shiftlab.http;

import io.javalin.http.HttpStatus;
import java.time.Clock;
import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpMethod;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/**
 * The first handler of every request. It buffers the body, notes when the last byte came, and
 * passes the request on when its {@link Lane} has room. No thread is blocked meanwhile, so neither
 * slow senders nor a crowd can keep others out. Jetty's own handlers for this would hold the bodies
 * in memory, or pass a long one on before its end.
 */
public final class BufferingHandler extends Handler.Wrapper {
  /** How many requests are handled at once in all the lanes together. So many fit a 128 MB heap. */
  public static final int MAX_AT_ONCE = 48;

  private static final int MAX_WAITING_BYTES = 256 * 1024 * 1024;

  /**
   * A body that is too large is still read and dropped up to this size, because a browser shows the
   * refusal only if it could finish sending.
   */
  private static final long MAX_READ_BYTES = 16L * 1024 * 1024;

  private static final Duration PATIENCE = Duration.ofSeconds(20);

  /**
   * A hand-in waits longer, because if it were refused and sent again it might miss the deadline.
   */
  private static final Duration HAND_IN_PATIENCE = Duration.ofMinutes(10);

  private final Clock clock;
  private final String basePath;
  private final Lane handingIn;
  private final Lane studying;
  private final Lane others;

  public BufferingHandler(Clock clock, String basePath) {
    this(clock, basePath, new Semaphore(MAX_WAITING_BYTES));
  }

  BufferingHandler(Clock clock, String basePath, Semaphore diskBytes) {
    this.clock = clock;
    this.basePath = basePath;
    handingIn = new Lane(MAX_AT_ONCE / 4, HAND_IN_PATIENCE, new Semaphore(MAX_WAITING_BYTES));
    studying = new Lane(MAX_AT_ONCE / 4, PATIENCE, diskBytes);
    others = new Lane(MAX_AT_ONCE / 2, PATIENCE, diskBytes);
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) {
    String path = Request.getPathInContext(request);
    Lane lane = laneOf(path, request.getMethod());
    BufferedBody body = new BufferedBody(lane.diskBytes());
    Runnable arrived =
        () -> {
          Executor pool = getServer().getThreadPool();
          request.setAttribute(Arrival.ATTRIBUTE, new Arrival(clock.instant(), body, lane, pool));
          if (path.equals(basePath + "/healthz")) {
            passOn(request, response, callback);
          } else {
            // Jetty would otherwise time the request out as idle while it waits in its lane.
            request.addIdleTimeoutListener(timeout -> false);
            lane.run(() -> passOn(request, response, callback), pool);
          }
        };
    if (request.getLength() > 0 || request.getHeaders().contains(HttpHeader.TRANSFER_ENCODING)) {
      Request.addCompletionListener(request, failure -> body.discard());
      receive(request, body, arrived);
    } else {
      arrived.run();
    }
    return true;
  }

  /** Students' pages are under {@code /my/}, and their posts have a lane of their own. */
  private Lane laneOf(String path, String method) {
    if (!(path + "/").startsWith(basePath + "/my/")) {
      return others;
    }
    return HttpMethod.POST.is(method) ? handingIn : studying;
  }

  private static void receive(Request request, BufferedBody body, Runnable then) {
    while (Math.max(request.getLength(), body.length()) <= MAX_READ_BYTES) {
      Content.Chunk chunk = request.read();
      if (chunk == null) {
        request.demand(() -> receive(request, body, then));
        return;
      }
      if (Content.Chunk.isFailure(chunk)) {
        body.cutShort();
        break;
      }
      body.add(chunk.getByteBuffer());
      chunk.release();
      if (chunk.isLast()) {
        break;
      }
    }
    then.run();
  }

  private void passOn(Request request, Response response, Callback callback) {
    try {
      if (!super.handle(request, response, callback)) {
        Response.writeError(request, response, callback, HttpStatus.NOT_FOUND.getCode());
      }
    } catch (Throwable failure) {
      Response.writeError(request, response, callback, failure);
    }
  }
}
