package shiftlab.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import shiftlab.testing.Client;
import shiftlab.testing.ServedClass;
import shiftlab.testing.ServedClass.Pupil;
import shiftlab.testing.ServedClass.Stored;
import shiftlab.testing.SlowPost;
import shiftlab.testing.Sql;

/** The server is killed or stopped while students hand in. */
class StopsIT {
  private static final int KILLS = 6;
  private static final int STUDENTS = 12;

  /** Jetty alone would allow one second. */
  private static final int PAUSE_MILLIS = 2_500;

  @TempDir Path home;

  /** A student who hands in sheet after sheet, and sends again the one that got no answer. */
  private static final class Sender {
    final Pupil pupil;
    final List<Stored> acknowledged = new ArrayList<>();

    Sender(Pupil pupil) {
      this.pupil = pupil;
    }

    void sendOne(Client client) {
      int h = 100 + acknowledged.size();
      Client.Answer answer = client.post(ServedClass.SHEET, pupil.sheet(h));
      assertThat(answer.status()).isEqualTo(303);
      acknowledged.add(
          new Stored(
              pupil.id(),
              Integer.parseInt(answer.header("Location").replace("/my/1/attempts/", "")),
              h));
    }

    void sendUntilCutOff(Client client, Semaphore answers) {
      try {
        while (acknowledged.size() < 5_000) {
          sendOne(client);
          answers.release();
        }
      } catch (UncheckedIOException cutOff) {
        return;
      }
      throw new AssertionError("The server was never killed");
    }
  }

  @Test
  void everyAcknowledgedAttemptSurvivesKillsExactlyOnce() throws Exception {
    Random random = new Random(8);
    ExecutorService threads = Executors.newFixedThreadPool(STUDENTS);
    try (ServedClass served = new ServedClass(home, STUDENTS, 10_000)) {
      List<Sender> senders = served.pupils().stream().map(Sender::new).toList();
      for (int kill = 0; kill < KILLS; kill++) {
        served.serve();
        assertThat(served.attempts()).containsAll(acknowledged(senders));
        Semaphore answers = new Semaphore(0);
        List<Future<?>> running = new ArrayList<>();
        for (Sender sender : senders) {
          Client client = served.as(sender.pupil);
          running.add(threads.submit(() -> sender.sendUntilCutOff(client, answers)));
        }
        boolean busy = answers.tryAcquire(20 + random.nextInt(80), 90, TimeUnit.SECONDS);
        served.jar().close();
        for (Future<?> sending : running) {
          sending.get();
        }
        assertThat(busy).as(served.jar().output()).isTrue();
      }
      served.serve();
      senders.forEach(sender -> sender.sendOne(served.as(sender.pupil)));

      assertThat(served.attempts())
          .containsExactlyInAnyOrderElementsOf(acknowledged(senders))
          .allSatisfy(stored -> assertThat(stored.attempt()).isEqualTo(stored.h() - 99));
      Sql.assertSound(served.folder().database());
    } finally {
      threads.shutdownNow();
    }
  }

  private static List<Stored> acknowledged(List<Sender> senders) {
    return senders.stream().flatMap(sender -> sender.acknowledged.stream()).toList();
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Java cannot ask a Windows process to stop")
  void aNormalStopWaitsForASenderWhoPausesAndThenBacksUp() throws Exception {
    try (ServedClass served = new ServedClass(home, 1, 3).serve()) {
      Pupil pupil = served.pupils().get(0);
      String body = Client.encoded(pupil.sheet(100));
      try (Socket idle = connect(served);
          SlowPost slow =
              new SlowPost(
                  served.root(),
                  ServedClass.SHEET,
                  "Cookie: shiftlab_session="
                      + pupil.session()
                      + "; shiftlab_csrf="
                      + ServedClass.TOKEN,
                  SlowPost.FORM,
                  "Content-Length: " + body.length())) {
        slow.send(body.substring(0, 10));

        served.jar().process().destroy();
        while (listens(served)) {
          Thread.sleep(50);
        }
        Thread.sleep(PAUSE_MILLIS);

        assertThat(slow.send(body.substring(10)).status()).isEqualTo(303);
        served.jar().exitStatus();
        assertThat(idle.getInputStream().read()).isEqualTo(-1);
      }
      assertThat(served.jar().output()).as("an idle connection holds nothing up").hasLineCount(1);
      assertThat(Path.of(served.folder().database() + "-wal")).as("closed properly").doesNotExist();
      assertThat(served.attempts()).containsExactly(new Stored(pupil.id(), 1, 100));
      assertThat(served.folder().path().resolve("backups").toFile().listFiles())
          .singleElement()
          .satisfies(
              copy ->
                  assertThat(Sql.rows(copy.toPath(), "SELECT attempt FROM part_attempt"))
                      .hasSize(1));
    }
  }

  private static Socket connect(ServedClass served) throws IOException {
    Socket socket = new Socket("127.0.0.1", URI.create(served.root()).getPort());
    socket.setSoTimeout(60_000);
    return socket;
  }

  private static boolean listens(ServedClass served) {
    try (Socket probe = connect(served)) {
      return probe.isConnected();
    } catch (IOException refused) {
      return false;
    }
  }
}
