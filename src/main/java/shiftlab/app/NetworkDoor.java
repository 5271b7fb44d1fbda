package shiftlab.app;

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
 * Lets a server that listens on this computer alone listen on one network too. Until it is opened,
 * the network sees nothing and the firewall asks nothing.
 */
final class NetworkDoor {
  private static final Logger LOG = LoggerFactory.getLogger(NetworkDoor.class);

  private final ServerConnector own;
  private final Supplier<List<NetworkAddress>> addresses;
  private @Nullable ServerConnector opened;

  /** {@code origin} is set while the door is open, and {@code failure} if it would not open. */
  record State(
      List<NetworkAddress> choices,
      @Nullable NetworkAddress chosen,
      @Nullable String origin,
      @Nullable String failure) {
    static final State SHUT = new State(List.of(), null, null, null);
  }

  NetworkDoor(Javalin app, Supplier<List<NetworkAddress>> addresses) {
    own = (ServerConnector) app.jettyServer().server().getConnectors()[0];
    this.addresses = addresses;
  }

  /** Call it again now and then: a laptop changes its address with its network. */
  synchronized State open(@Nullable NetworkAddress preferred) {
    List<NetworkAddress> choices = addresses.get();
    if (choices.isEmpty()) {
      return shut();
    }
    NetworkAddress chosen =
        choices.stream().filter(one -> one.equals(preferred)).findFirst().orElse(choices.get(0));
    try {
      if (opened == null || !chosen.host().equals(opened.getHost())) {
        shut();
        listenOn(chosen);
      }
      return new State(choices, chosen, "http://" + chosen.host() + ":" + own.getLocalPort(), null);
    } catch (Exception e) {
      shut();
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

  synchronized State shut() {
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
    return State.SHUT;
  }
}
