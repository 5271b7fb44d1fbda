package shiftlab.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import shiftlab.part.PartsFixture;
import shiftlab.problem.Exercise;
import shiftlab.problem.FaultyPrograms.Bug;
import shiftlab.roster.RosterEdits;
import shiftlab.testing.Campus;
import shiftlab.testing.Client;

/** What happens to a student's work while it, or anyone else, has to wait. */
class WaitingTest extends PartsFixture {
  private static final int CROWD = 70;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final CompletableFuture<Void> release = new CompletableFuture<>();

  @AfterEach
  void letGo() {
    release.complete(null);
    threads.shutdownNow();
  }

  private static boolean isIn(Thread thread, String name) {
    return Arrays.stream(thread.getStackTrace())
        .anyMatch(frame -> (frame.getClassName() + "." + frame.getMethodName()).contains(name));
  }

  private Future<Client.Answer> started(Callable<Client.Answer> request) {
    return threads.submit(request);
  }

  /** Runs the action once the request waits for the database's writer, and before it gets it. */
  private Client.Answer whileItWaits(Callable<Client.Answer> request, Runnable action)
      throws Exception {
    Set<Thread> serving = ConcurrentHashMap.newKeySet();
    site.clock().whenRead(() -> serving.add(Thread.currentThread()));
    return site.wiring()
        .database()
        .write(
            () -> {
              Future<Client.Answer> answer = started(request);
              Campus.await(
                  () ->
                      serving.stream()
                          .anyMatch(
                              thread -> isIn(thread, "WebApp") && isIn(thread, "Database.write")));
              action.run();
              return answer;
            })
        .get();
  }

  @Test
  void aStudentPassesACrowdOfStaffAtHeavyPages() throws Exception {
    String output = output(me, "program", Exercise.KMP, Bug.NONE);
    AtomicInteger held = new AtomicInteger();
    site.clock()
        .whenRead(
            () -> {
              if (isIn(Thread.currentThread(), "AssignmentPage")) {
                held.incrementAndGet();
                release.join();
              }
            });
    List<Future<Client.Answer>> pages =
        IntStream.range(0, CROWD)
            .mapToObj(i -> started(() -> staff.get(room.staffPath())))
            .toList();
    Campus.await(() -> held.get() == 2);

    assertThat(upload(me, "program", output).text()).contains("Your attempt is handed in");
    assertThat(me.send(path("conclusion") + "/draft", Map.of("answer-0", "я".repeat(2_900))).body())
        .contains("saved");
    assertThat(me.get(path("program") + "/input").status()).isEqualTo(200);
    assertThat(site.guest().get("/healthz").body()).isEqualTo("ok");
    assertThat(site.guest().get("/signin").status()).isEqualTo(200);

    assertThat(held).hasValue(2);
    release.complete(null);
    for (Future<Client.Answer> page : pages) {
      assertThat(page.get().status()).isIn(200, 429);
    }
    assertThat(held.get()).as("those who waited have had their turn").isGreaterThan(CROWD / 2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sheet", "program", "conclusion"})
  void workIsOnTimeIfItArrivedOnTime(String part) {
    String output = output(me, "program", Exercise.KMP, Bug.NONE);
    site.clock().set(room.assignment().settings().schedule().due().plusSeconds(54));
    site.clock()
        .whenRead(
            () -> {
              if (isIn(Thread.currentThread(), "Guards")) {
                close();
              }
            });

    Client.Answer answer =
        switch (part) {
          case "sheet" -> me.send(room.myPath() + "/sheet", room.right(student));
          case "program" -> upload(me, part, output);
          default -> me.send(path(part), Map.of("answer-0", "я".repeat(2_900)));
        };

    assertThat(answer.path()).endsWith("/attempts/1");
    assertThat(answer.page().select("main .tag").eachText()).doesNotContain("late");
  }

  @Test
  void savesThatWaitForTheWriterLeaveThreadsFreeAndKeepTheirTime() throws Exception {
    AtomicInteger arrived = new AtomicInteger();
    site.clock()
        .whenRead(
            () -> {
              Thread reader = Thread.currentThread();
              if (isIn(reader, "BufferingHandler") && !isIn(reader, "io.javalin")) {
                arrived.incrementAndGet();
              }
            });
    List<Future<Client.Answer>> saves = new ArrayList<>();
    site.wiring()
        .database()
        .change(
            () -> {
              for (int i = 0; i < CROWD; i++) {
                saves.add(started(() -> me.send(room.myPath() + "/draft", Map.of("h", "7"))));
              }
              Campus.await(() -> arrived.get() == CROWD || saves.stream().anyMatch(Future::isDone));
              assertThat(site.guest().get("/healthz").body()).isEqualTo("ok");
              close();
            });

    for (Future<Client.Answer> save : saves) {
      assertThat(save.get().body()).contains("\"saved\"");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "student, sheet",
    "student, draft",
    "student, program",
    "student, parts/conclusion",
    "course, sheet",
    "course, parts/conclusion/draft",
    "merger, sheet",
    "merger, program"
  })
  void workWhoseOwnerGoesMeanwhileIsRefusedInWords(String erased, String address) throws Exception {
    String output = output(me, "program", Exercise.KMP, Bug.NONE);
    me.get(room.myPath() + "/sheet");
    Map<String, String> fields = Client.with(room.right(student), Map.of("answer-0", "KMP"));

    Client.Answer answer =
        whileItWaits(
            () ->
                address.equals("program")
                    ? upload(me, address, output)
                    : me.send(room.myPath() + "/" + address, fields),
            () -> {
              switch (erased) {
                case "student" ->
                    site.wiring()
                        .database()
                        .update("DELETE FROM student WHERE id = ?", student.id());
                case "course" -> site.wiring().database().update("DELETE FROM assignment");
                default -> new RosterEdits(site.wiring(), room).absorb(classmate, student);
              }
            });

    assertThat(answer.status()).isEqualTo(410);
    assertThat(answer.text()).contains("Nothing was saved or handed in");
  }
}
