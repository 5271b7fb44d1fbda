package shiftlab.web.page;

import io.javalin.http.HttpStatus;
import java.util.concurrent.Semaphore;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/**
 * Passes a request on only when its body has arrived. No thread waits meanwhile, so slow senders
 * cannot keep the others out. Jetty's own handlers for this hold the bodies in memory, or pass a
 * long one on before its end.
 */
public final class WholeRequests extends Handler.Wrapper {
  private static final int MAX_WAITING_BYTES = 256 * 1024 * 1024;

  /**
   * A browser shows our answer only if it could finish sending, so some excess is read and dropped.
   */
  private static final long MAX_READ_BYTES = 16L * 1024 * 1024;

  private final Semaphore diskBytes;

  public WholeRequests() {
    this(new Semaphore(MAX_WAITING_BYTES));
  }

  WholeRequests(Semaphore diskBytes) {
    this.diskBytes = diskBytes;
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) throws Exception {
    if (request.getLength() <= 0 && !request.getHeaders().contains(HttpHeader.TRANSFER_ENCODING)) {
      return super.handle(request, response, callback);
    }
    ArrivedBody body = new ArrivedBody(diskBytes);
    request.setAttribute(ArrivedBody.ATTRIBUTE, body);
    Request.addCompletionListener(request, failure -> body.discard());
    receive(request, body, () -> passOn(request, response, callback));
    return true;
  }

  private static void receive(Request request, ArrivedBody body, Runnable then) {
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
