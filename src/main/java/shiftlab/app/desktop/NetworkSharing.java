package shiftlab.app.desktop;

import io.javalin.Javalin;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Makes a server that listens on loopback listen on one of the computer's networks too. Until then
 * the network sees nothing, and the firewall asks nothing.
 */
public final class NetworkSharing {
  private static final Logger LOG = LoggerFactory.getLogger(NetworkSharing.class);

  private final ServerConnector own;
  private final Supplier<List<NetworkAddress>> addresses;
  private @Nullable ServerConnector opened;

  /** {@code origin} is set while the site is shared, and {@code failure} if sharing failed. */
  public record State(
      List<NetworkAddress> choices,
      @Nullable NetworkAddress chosen,
      @Nullable String origin,
      @Nullable String failure) {
    public static final State CLOSED = new State(List.of(), null, null, null);
  }

  public NetworkSharing(Javalin app, Supplier<List<NetworkAddress>> addresses) {
    own = (ServerConnector) app.jettyServer().server().getConnectors()[0];
    this.addresses = addresses;
  }

  /**
   * Shares the site on the preferred address, or else the likeliest. Call it again regularly,
   * because a laptop's address changes with its network.
   */
  public synchronized State open(@Nullable NetworkAddress preferred) {
    List<NetworkAddress> choices = addresses.get();
    if (choices.isEmpty()) {
      return close();
    }
    NetworkAddress chosen =
        choices.stream().filter(one -> one.equals(preferred)).findFirst().orElse(choices.get(0));
    try {
      if (opened == null || !chosen.host().equals(opened.getHost())) {
        close();
        listenOn(chosen);
      }
      return new State(choices, chosen, "http://" + chosen.host() + ":" + own.getLocalPort(), null);
    } catch (Exception e) {
      close();
      return new State(choices, chosen, null, String.valueOf(e.getMessage()));
    }
  }

  private void listenOn(NetworkAddress address) throws Exception {
    Server server = own.getServer();
    HttpConnectionFactory http = own.getConnectionFactory(HttpConnectionFactory.class);
    opened =
        new ServerConnector(server, 1, 1, new HttpConnectionFactory(http.getHttpConfiguration()));
    opened.setHost(address.host());
    opened.setPort(own.getLocalPort());
    opened.setShutdownIdleTimeout(own.getShutdownIdleTimeout());
    opened.open();
    server.addConnector(opened);
    opened.start();
  }

  public synchronized State close() {
    if (opened != null) {
      try {
        opened.stop();
      } catch (Exception e) {
        LOG.warn("The network's connections did not close properly: {}", e.toString());
      }
      opened.close();
      own.getServer().removeConnector(opened);
      opened = null;
    }
    return State.CLOSED;
  }
}
