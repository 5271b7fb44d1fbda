package shiftlab.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import shiftlab.testing.ServedClass;
import shiftlab.testing.ServedClass.Pupil;
import shiftlab.testing.Sql;

/** What a queue of C++ programs does to the students who are at their sheets meanwhile. */
final class QueuedPrograms {
  private static final int PROGRAMS = 60;
  private static final int READERS = 4;
  private static final int SECONDS = 20;

  private QueuedPrograms() {}

  static void run(Path home) throws Exception {
    String source = Files.readString(Path.of("src/test/resources/programs/bracelet.cpp"));
    try (ServedClass served = new ServedClass(home, PROGRAMS, 3).serve("--run-programs")) {
      served.asInstructor().submit("/assignments/1/settings", Map.of("points-bracelet", "10"));
      served.pupils().forEach(pupil -> served.as(pupil).post("/my/1/draft", pupil.sheet(1)));
      // Java has to compile what it will be measured on.
      p99(served, 0);
      p99(served, 0);
      double idle = p99(served, 10);

      long start = System.nanoTime();
      for (Pupil pupil : served.pupils()) {
        Map<String, String> form =
            Map.of("csrf", ServedClass.TOKEN, "language", "cpp", "code", source);
        assertThat(served.as(pupil).upload("/my/1/parts/bracelet", form, Map.of()).status())
            .isEqualTo(303);
      }
      CompletableFuture<Long> peak = CompletableFuture.supplyAsync(() -> peakUntilDone(served));
      double busy = p99(served, 10);
      assertThat(count(served, "waiting")).as("still waiting").isPositive();
      Bench.report("the sheet's p99, idle", "%.1f ms", idle);
      Bench.report(
          "the same with 60 C++ programs waiting", "%.1f ms, %.2f times", busy, busy / idle);
      Bench.report("peak memory of the server and its sandbox", "%d MB", peak.get() / 1024);
      Bench.report("running all 60", "%.0f s", (System.nanoTime() - start) / 1e9);
      assertThat(count(served, "20 20 run%")).isEqualTo(PROGRAMS);
    }
  }

  /** A few students open their sheets again and again, with that pause between requests. */
  private static double p99(ServedClass served, int pauseMillis) throws Exception {
    Queue<Double> millis = new ConcurrentLinkedQueue<>();
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(SECONDS);
    List<Callable<Boolean>> readers = new ArrayList<>();
    for (Pupil pupil : served.pupils().subList(0, READERS)) {
      LightClient browser = new LightClient(served.root()).signedIn(pupil.session());
      readers.add(
          () -> {
            while (System.nanoTime() < end) {
              millis.add(
                  Bench.millisOf(() -> assertThat(browser.get(ServedClass.SHEET)).isEqualTo(200)));
              Thread.sleep(pauseMillis);
            }
            return true;
          });
    }
    ExecutorService threads = Executors.newFixedThreadPool(READERS);
    try {
      for (Future<Boolean> reader : threads.invokeAll(readers)) {
        reader.get();
      }
    } finally {
      threads.shutdown();
    }
    return Bench.percentile(millis, 99);
  }

  private static int count(ServedClass served, String credit) {
    return Sql.column(
            served.folder().database(),
            "SELECT 1 FROM part_attempt WHERE credit LIKE '" + credit + "'")
        .size();
  }

  private static long peakUntilDone(ServedClass served) {
    ProcessHandle server = served.jar().process().toHandle();
    long peak = 0;
    for (int tick = 0; tick < 9000 && (tick % 20 > 0 || count(served, "waiting") > 0); tick++) {
      peak =
          Math.max(
              peak,
              Stream.concat(Stream.of(server), server.descendants())
                  .mapToLong(QueuedPrograms::kilobytes)
                  .sum());
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(100));
    }
    return peak;
  }

  private static long kilobytes(ProcessHandle process) {
    try {
      return 4
          * Long.parseLong(
              Files.readString(Path.of("/proc/" + process.pid() + "/statm")).split(" ", -1)[1]);
    } catch (IOException ended) {
      return 0;
    }
  }
}
