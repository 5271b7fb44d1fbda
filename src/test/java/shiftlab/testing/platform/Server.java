package shiftlab.testing.platform;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.time.Clock;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;

/** Routes requests, counts them, notes violations and plays the outages. */
final class Server implements AutoCloseable {
  private static final Set<String> SERVICES = Set.of("token", "score", "roster");

  /** Hosted Canvas has three origins, and Moodle one for all. */
  enum Host {
    ISSUER,
    SIGN_ON,
    SCHOOL
  }

  private record Route(
      Host host, String kind, String path, Function<Request, StandInAnswer> endpoint) {}

  final List<String> violations = new CopyOnWriteArrayList<>();
  final Map<String, Integer> calls = new ConcurrentHashMap<>();
  private final List<Route> routes = new CopyOnWriteArrayList<>();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Map<Host, HttpServer> hosts = new EnumMap<>(Host.class);
  private final Clock clock;
  private Health health = Health.UP;

  Server(Dialect dialect, Clock clock) {
    this.clock = clock;
    HttpServer school = listen();
    for (Host host : Host.values()) {
      hosts.put(host, host == Host.SCHOOL || dialect == Dialect.MOODLE ? school : listen());
    }
  }

  private HttpServer listen() {
    try {
      HttpServer http = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 512);
      http.createContext("/", exchange -> serve(http, exchange));
      http.setExecutor(threads);
      http.start();
      return http;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** To a browser, localhost is another site than a tool at 127.0.0.1. */
  String root(Host host) {
    return "http://localhost:" + hosts.get(host).getAddress().getPort();
  }

  void route(
      Host host, String kind, String pathPattern, Function<Request, StandInAnswer> endpoint) {
    routes.add(new Route(host, kind, pathPattern, endpoint));
    calls.putIfAbsent(kind, 0);
  }

  synchronized void health(Health next) {
    health = next;
    notifyAll();
  }

  private synchronized Health awaitTurn() throws InterruptedException {
    while (health == Health.HANGING) {
      wait();
    }
    return health;
  }

  private void serve(HttpServer http, HttpExchange exchange) throws IOException {
    // Closing an exchange that has no answer drops its connection.
    try (exchange) {
      String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
      Request request =
          new Request(
              exchange.getRequestMethod(),
              exchange.getRequestURI(),
              exchange.getRequestHeaders(),
              body,
              clock.instant());
      Route route =
          routes.stream()
              .filter(one -> hosts.get(one.host()) == http)
              .filter(one -> request.uri().getPath().matches(one.path()))
              .findFirst()
              .orElse(new Route(Host.SCHOOL, "unknown", "", Server::nowhere));
      calls.merge(route.kind(), 1, Integer::sum);
      Health now = SERVICES.contains(route.kind()) ? awaitTurn() : Health.UP;
      StandInAnswer answer =
          now == Health.DOWN ? StandInAnswer.page(503, "down", "") : answer(route, request);
      if (now != Health.LOSING_ANSWERS || !route.kind().equals("score")) {
        send(exchange, answer);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static StandInAnswer nowhere(Request request) {
    throw new StandInRefusal(404, "the platform has no such address");
  }

  private StandInAnswer answer(Route route, Request request) {
    String what = request.method() + " " + request.uri().getPath() + ": ";
    try {
      return route.endpoint().apply(request);
    } catch (StandInRefusal e) {
      violations.add(what + e.getMessage());
      return StandInAnswer.error(e.status, e.getMessage());
    } catch (RuntimeException e) {
      violations.add(what + "the platform failed with " + e);
      return StandInAnswer.error(500, e.toString());
    }
  }

  private static void send(HttpExchange exchange, StandInAnswer answer) throws IOException {
    byte[] bytes = answer.body().getBytes(UTF_8);
    answer.headers().forEach(exchange.getResponseHeaders()::set);
    exchange.getResponseHeaders().set("Cache-Control", "no-store");
    // On a connection that is kept, each body would wait 40 ms for an acknowledgement.
    exchange.getResponseHeaders().set("Connection", "close");
    exchange.sendResponseHeaders(answer.status(), bytes.length);
    exchange.getResponseBody().write(bytes);
  }

  @Override
  public void close() {
    hosts.values().stream().distinct().forEach(http -> http.stop(0));
    threads.shutdownNow();
  }
}
