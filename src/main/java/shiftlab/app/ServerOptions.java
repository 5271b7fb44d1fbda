package shiftlab.app;

import io.javalin.Javalin;
import io.javalin.util.JavalinException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.UnknownHostException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import picocli.CommandLine.Option;
import shiftlab.app.desktop.NetworkAddress;
import shiftlab.db.Housekeeper;

/**
 * The options {@code --host} and {@code --port}, and the starting and stopping of a server there.
 */
final class ServerOptions {
  static final int USUAL_PORT = 7070;

  private static final int MAX_PORT = 65_535;
  private static final int SPARE_PORTS = 9;

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description =
          "The address to listen on; 0.0.0.0 serves the whole network. Default: ${DEFAULT-VALUE}.")
  private String host = "127.0.0.1";

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port; 0 takes any free one. Default: ${DEFAULT-VALUE}.")
  private int port = USUAL_PORT;

  /** A started server, and the address that people open, without its last slash. */
  record Serving(Javalin app, String root, Runnable stop) {}

  /** Listens on loopback, at the wanted port or the first free one of the next few. */
  static ServerOptions near(int wanted) {
    ServerOptions server = new ServerOptions();
    server.port = wanted;
    InetAddress address = server.checkedAddress();
    server.port =
        IntStream.rangeClosed(wanted, Math.min(wanted + SPARE_PORTS, MAX_PORT))
            .filter(port -> isFree(address, port))
            .findFirst()
            .orElse(wanted);
    return server;
  }

  private static boolean isFree(InetAddress address, int port) {
    try (ServerSocket probe = new ServerSocket(port, 1, address)) {
      return probe.isBound();
    } catch (IOException taken) {
      return false;
    }
  }

  /** Checks the options. Call it first, so that a mistyped option leaves nothing on the disk. */
  InetAddress checkedAddress() {
    if (port < 0 || port > MAX_PORT) {
      throw new CommandFailure("--port must be from 0 to " + MAX_PORT + ", not " + port);
    }
    return resolve("--host", host);
  }

  static InetAddress resolve(String option, String name) {
    try {
      return InetAddress.getByName(name);
    } catch (UnknownHostException e) {
      throw new CommandFailure(option + " " + name + " is not an address that this computer knows");
    }
  }

  /** Starts the server. {@code release} runs after it has stopped, or if it fails to start. */
  Serving serve(Site site, Terminal terminal, Runnable release) {
    InetAddress address = checkedAddress();

    Javalin app = WebApp.create(site);

    try {
      app.start(address.getHostAddress(), port);
    } catch (JavalinException e) {
      release.run();
      throw cannotListen(e);
    }
    Housekeeper housekeeper =
        Housekeeper.start(site.wiring().database(), site.wiring().clock(), () -> isSetUp(site));
    Runnable stop =
        once(
            () -> {
              try {
                app.stop();
              } catch (JavalinException e) {
                terminal.warn("stopped before every request was answered");
              } finally {
                housekeeper.close();
                release.run();
              }
            });
    Runtime.getRuntime().addShutdownHook(new Thread(stop));
    String tail = ":" + app.port() + site.deployment().basePath();
    String local =
        "http://"
            + (address.isAnyLocalAddress()
                ? "127.0.0.1"
                : host.contains(":") ? "[" + host + "]" : host)
            + tail;
    terminal.out().println("Shiftlab is running at " + local + "/");
    if (address.isAnyLocalAddress()) {
      for (NetworkAddress other : NetworkAddress.all()) {
        terminal.out().println("On this network it is at http://" + other.host() + tail + "/");
      }
    }
    URI publicUrl = site.deployment().publicUrl();
    return new Serving(
        app, publicUrl == null ? local : publicUrl.toString().replaceAll("/+$", ""), stop);
  }

  /** Serves a folder's own site, and tells how to set it up if that is still to do. */
  Serving serve(LockedData locked, Site site, Terminal terminal) {
    boolean setUp = isSetUp(site);
    Serving serving = serve(site, terminal, locked::release);
    locked.startLink().announce(StartLink.of(serving.root(), site));
    if (!setUp) {
      String link = serving.root() + "/setup/" + site.setUpToken();
      terminal.out().println("To make the first instructor's account, open " + link);
    }
    return serving;
  }

  private static boolean isSetUp(Site site) {
    return !site.wiring().instructors().all().isEmpty();
  }

  private static Runnable once(Runnable work) {
    AtomicBoolean done = new AtomicBoolean();
    return () -> {
      if (!done.getAndSet(true)) {
        work.run();
      }
    };
  }

  private CommandFailure cannotListen(Throwable failure) {
    Throwable cause = failure;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    return new CommandFailure(
        "cannot listen on "
            + host
            + " port "
            + port
            + ": "
            + cause.getMessage()
            + ". Choose another --port or --host.");
  }
}
