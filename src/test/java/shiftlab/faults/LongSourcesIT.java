package shiftlab.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Clock;
import java.util.AbstractMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shiftlab.account.Person;
import shiftlab.app.Site;
import shiftlab.app.WebApp;
import shiftlab.app.Wiring;
import shiftlab.db.DataFolder;
import shiftlab.http.Deployment;
import shiftlab.problem.Exercise;
import shiftlab.problem.FaultyPrograms;
import shiftlab.testing.Client;
import shiftlab.testing.Jar;
import shiftlab.testing.ServedClass;

/** Pages that hold whole programs, opened by a crowd on a server with a 128 MB heap. */
class LongSourcesIT {
  private static final int CROWD = 48;
  private static final List<String> PARTS =
      List.of("program", "bracelet", "signature", "passwords", "desert");

  @TempDir Path home;

  /** Escaping makes it five times as long, and one Cyrillic letter doubles a string's bytes. */
  private static byte[] source(int attempt) {
    return ("# я" + attempt + "\n" + ("\"<&>".repeat(25) + "\n").repeat(2_580)).getBytes(UTF_8);
  }

  @Test
  void anErrorInAHandlerIsLoggedAndAnswered() throws Exception {
    try (Jar server = Jar.running(BrokenSite.class, home)) {
      Client.Answer answer = new Client(server.root()).get("/signin/link/any");

      assertThat(server.output()).contains("A request failed", "StackOverflowError: made up");
      assertThat(answer.status()).isEqualTo(500);
      assertThat(answer.text()).contains("The server could not finish this");
    }
  }

  /** A server on which every sign-in link throws an error. */
  public static final class BrokenSite {
    public static void main(String[] arguments) {
      Wiring wiring = Wiring.open(new DataFolder(Path.of("data")), Clock.systemUTC());
      Map<String, Person> links =
          new AbstractMap<>() {
            @Override
            public Set<Map.Entry<String, Person>> entrySet() {
              throw new StackOverflowError("made up");
            }
          };
      Site site = new Site(wiring, Deployment.DIRECT, "", links);
      int port = WebApp.create(site).start("127.0.0.1", 0).port();
      System.out.println("running at http://127.0.0.1:" + port + "/");
    }
  }

  @Test
  void reportsAndAttemptsFitTheHeap() throws Exception {
    ExecutorService threads = Executors.newFixedThreadPool(CROWD);
    try (ServedClass served = new ServedClass(home, 1, 3).serve()) {
      Client student = served.as(served.pupils().get(0));
      Client staff = served.asInstructor();
      staff.submit(
          "/assignments/1/settings",
          PARTS.stream().collect(Collectors.toMap(part -> "points-" + part, part -> "10")));
      for (String part : PARTS) {
        for (int attempt = 1; attempt <= 3; attempt++) {
          String input = student.get("/my/1/parts/" + part + "/input").body();
          String output =
              FaultyPrograms.output(
                  Exercise.byId(part).orElse(Exercise.KMP), input, FaultyPrograms.Bug.NONE);
          Map<String, byte[]> files =
              Map.of("output", output.getBytes(UTF_8), "source", source(attempt));
          assertThat(
                  student
                      .upload("/my/1/parts/" + part, Map.of("csrf", ServedClass.TOKEN), files)
                      .status())
              .isEqualTo(303);
        }
      }
      List<Callable<Client.Answer>> pages =
          List.of(
              () -> student.get("/my/1/report"),
              () -> student.get("/my/1/parts/desert/attempts/2"),
              () -> staff.get("/assignments/1/students/1/report"),
              () -> staff.get("/assignments/1/students/1"));

      List<Future<Integer>> statuses =
          IntStream.range(0, CROWD)
              .mapToObj(i -> threads.submit(() -> pages.get(i % pages.size()).call().status()))
              .toList();

      for (Future<Integer> status : statuses) {
        assertThat(status.get()).isIn(200, 429);
      }
      assertThat(pages.get(0).call().page().select("pre").text()).contains("# я3").endsWith("<&>");
      assertThat(served.jar().output()).doesNotContain("Error", "Exception");
    } finally {
      threads.shutdownNow();
    }
  }
}
