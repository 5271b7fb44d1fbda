package shiftlab.moodle.lti;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The bounds on a call, against a server on loopback that misbehaves. */
class PlatformClientTest {
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private HttpServer server;

  private HttpRequest.Builder served(com.sun.net.httpserver.HttpHandler handler)
      throws IOException {
    server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.createContext("/", handler);
    server.setExecutor(threads);
    server.start();
    return PlatformClient.get(
        URI.create("http://127.0.0.1:" + server.getAddress().getPort()), "*/*");
  }

  @AfterEach
  void stop() {
    server.stop(0);
    threads.shutdownNow();
  }

  @ParameterizedTest
  @CsvSource({"1, 300, TOO_SLOW", "65536, 60000, TOO_LARGE"})
  void anEndlessBodyIsCutOff(int piece, int millis, Fault fault) throws Exception {
    CountDownLatch hungUp = new CountDownLatch(1);
    HttpRequest.Builder request =
        served(
            exchange -> {
              try {
                exchange.sendResponseHeaders(200, 0);
                for (int i = 0; i < 3_000; i++) {
                  exchange.getResponseBody().write(new byte[piece]);
                  exchange.getResponseBody().flush();
                  Thread.sleep(10);
                }
              } catch (IOException | InterruptedException e) {
                hungUp.countDown();
              }
            });
    assertThatThrownBy(() -> PlatformClient.send(request, Duration.ofMillis(millis)))
        .hasMessage(fault.name());
    assertThat(hungUp.await(60, TimeUnit.SECONDS)).isTrue();
  }

  @Test
  void aRedirectIsNotFollowed() throws IOException {
    List<String> paths = new CopyOnWriteArrayList<>();
    HttpRequest.Builder request =
        served(
            exchange -> {
              paths.add(exchange.getRequestURI().getPath());
              exchange.getResponseHeaders().set("Location", "/elsewhere");
              exchange.sendResponseHeaders(302, -1);
              exchange.close();
            });
    assertThat(PlatformClient.send(request).isSuccess()).isFalse();
    assertThat(paths).containsExactly("/");
  }

  @Test
  void aTokenThatThePlatformQuotesIsNotShown() throws IOException {
    String token = "0123456789abcdef".repeat(2);
    HttpRequest.Builder request =
        served(
            exchange -> {
              String header = exchange.getRequestHeaders().getFirst("Authorization");
              exchange.sendResponseHeaders(400, 0);
              exchange
                  .getResponseBody()
                  .write(("{\"errors\": {\"message\": \"Bad " + header + "\"}}").getBytes(UTF_8));
              exchange.close();
            });
    assertThat(PlatformClient.send(PlatformClient.bearing(token, request)).detail())
        .isEqualTo("HTTP 400 Bad Bearer …");
    assertThatThrownBy(() -> PlatformClient.bearing(token + "\n", request))
        .hasMessage("UNREADABLE");
  }
}
