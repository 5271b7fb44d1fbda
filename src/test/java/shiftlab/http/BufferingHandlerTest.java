package shiftlab.http;

import static org.assertj.core.api.Assertions.assertThat;

import io.javalin.Javalin;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.time.Clock;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shiftlab.testing.Client;
import shiftlab.testing.SlowPost;

class BufferingHandlerTest {
  private static final int DISK_BYTES = 100_000;

  private final Semaphore diskBytes = new Semaphore(DISK_BYTES);
  private final Javalin app =
      Javalin.create(
              config -> {
                config.jetty.modifyServer(
                    server ->
                        server.setHandler(new BufferingHandler(Clock.systemUTC(), "", diskBytes)));
                config.routes.post(
                    "/",
                    context ->
                        HeavyWork.serve(
                            context, () -> echo(new Visit(context, Deployment.DIRECT))));
              })
          .start("127.0.0.1", 0);
  private final String root = "http://127.0.0.1:" + app.port();

  private static void echo(Visit visit) {
    try {
      visit.text(HttpStatus.OK, visit.form().text("text"));
    } catch (Refusal refusal) {
      visit.text(HttpStatus.forStatus(refusal.page(visit.messages()).status()), "");
    }
  }

  @AfterEach
  void theDiskIsGivenBack() throws InterruptedException {
    try {
      assertThat(diskBytes.tryAcquire(DISK_BYTES, 20, TimeUnit.SECONDS)).isTrue();
      assertThat(diskBytes.availablePermits()).isZero();
    } finally {
      app.stop();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 16_378, 16_379, 16_380, 99_000})
  void aBodyArrivesWholeInMemoryOrOnDisk(int length) {
    String text =
        new Random(length)
            .ints(length, 'a', 'z')
            .mapToObj(Character::toString)
            .collect(Collectors.joining());

    assertThat(new Client(root).post("/", Map.of("text", text)).body()).isEqualTo(text);
  }

  @Test
  void aChunkedBodyArrivesToo() throws IOException {
    try (SlowPost post = new SlowPost(root, "/", SlowPost.FORM, "Transfer-Encoding: chunked")) {
      assertThat(post.send("5\r\ntext=\r\n").send("1\r\na\r\n0\r\n\r\n").status()).isEqualTo(200);
    }
  }

  @Test
  void withoutRoomALongFormIsRefusedAndASheetIsNot() throws InterruptedException {
    diskBytes.acquire(DISK_BYTES);
    Client client = new Client(root);

    assertThat(client.post("/", Map.of("text", "a".repeat(50_000))).status()).isEqualTo(429);
    assertThat(client.post("/", Map.of("text", "a".repeat(10_000))).status()).isEqualTo(200);
    diskBytes.release(DISK_BYTES);
  }

  @Test
  void halfAFormIsNotTakenForAWholeOne() throws IOException {
    try (SlowPost post = new SlowPost(root, "/", SlowPost.FORM, "Content-Length: 90000")) {
      assertThat(post.send("text=" + "a".repeat(60_000)).breakOff().status()).isEqualTo(400);
    }
  }
}
