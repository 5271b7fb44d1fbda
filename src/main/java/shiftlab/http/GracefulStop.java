package shiftlab.http;

import java.util.concurrent.CompletableFuture;
import org.eclipse.jetty.server.Connector;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.handler.GracefulHandler;

/**
 * Lets the requests under way finish when the server stops. Jetty alone would close every
 * connection that is silent for a second, and a phone's often is.
 */
public final class GracefulStop extends GracefulHandler {
  private static final int UNCHANGED = -1;
  private static final int AFTER_LAST_REQUEST_MILLIS = 200;

  public GracefulStop(Handler handler) {
    super(handler);
    setShutdownIdleTimeout(UNCHANGED);
  }

  /**
   * Once the last request is answered, it ends the idle connections that browsers keep open, which
   * would otherwise hold up the stop.
   */
  @Override
  public CompletableFuture<Void> shutdown() {
    return super.shutdown()
        .thenRun(
            () -> {
              for (Connector connector : getServer().getConnectors()) {
                connector
                    .getConnectedEndPoints()
                    .forEach(idle -> idle.setIdleTimeout(AFTER_LAST_REQUEST_MILLIS));
              }
            });
  }
}
