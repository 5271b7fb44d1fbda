package shiftlab.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import shiftlab.testing.ServedClass;
import shiftlab.testing.ServedClass.Pupil;

/** A crowd from one address meets a server that has just printed its address. */
final class Rush {
  private static final int STUDENTS = 300;

  private final Queue<Double> millis = new ConcurrentLinkedQueue<>();
  private final AtomicInteger errors = new AtomicInteger();

  static void run(Path home) throws Exception {
    new Rush()
        .measure(
            Files.createDirectory(home.resolve("spread")), "300 students arriving over 9 s", 9_000);
    new Rush()
        .measure(
            Files.createDirectory(home.resolve("at-once")), "300 students at the same instant", 0);
  }

  private void measure(Path home, String what, long spreadMillis) throws Exception {
    ExecutorService threads = Executors.newCachedThreadPool();
    try (ServedClass served = new ServedClass(home, STUDENTS, 3).serve()) {
      long start = System.nanoTime();
      for (int i = 0; i < STUDENTS; i++) {
        Pupil pupil = served.pupils().get(i);
        TimeUnit.NANOSECONDS.sleep(
            start + i * spreadMillis * 1_000_000 / STUDENTS - System.nanoTime());
        threads.execute(() -> work(new LightClient(served.root()), pupil));
      }
      threads.shutdown();
      assertThat(threads.awaitTermination(2, TimeUnit.MINUTES)).isTrue();
      Bench.report(
          what,
          "done in %.1f s; %d requests, %d errors, %d stored; p50 %.0f ms, p99 %.0f ms",
          (System.nanoTime() - start) / 1e9,
          millis.size(),
          errors.get(),
          served.attempts().size(),
          Bench.percentile(millis, 50),
          Bench.percentile(millis, 99));
    }
  }

  private void work(LightClient browser, Pupil pupil) {
    expect(200, () -> browser.get("/signin"));
    expect(303, () -> browser.post("/signin", Map.of("code", pupil.code())));
    expect(200, () -> browser.get("/my"));
    expect(200, () -> browser.get(ServedClass.SHEET));
    expect(200, () -> browser.post("/my/1/draft", pupil.sheet(100)));
    expect(303, () -> browser.post(ServedClass.SHEET, pupil.sheet(101)));
    expect(200, () -> browser.get("/my/1/attempts/1"));
  }

  private void expect(int status, Callable<Integer> request) {
    try {
      millis.add(Bench.millisOf(() -> request.call() == status ? 0 : errors.incrementAndGet()));
    } catch (Exception failed) {
      errors.incrementAndGet();
    }
  }
}
