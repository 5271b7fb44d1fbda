package shiftlab.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import shiftlab.app.Wiring;
import shiftlab.db.DataFolder;
import shiftlab.testing.Jar;

/** The instructor's heavy pages, for a small course and a large one. */
final class LargeCourse {
  private static final List<String> PAGES =
      List.of(
          "/assignments/1",
          "/assignments/1/gradebook",
          "/assignments/1/insight",
          "/assignments/1/export/xlsx",
          "/assignments/1/export/csv",
          "/assignments/1/export/csv-excel",
          "/assignments/1/export/moodle",
          "/assignments/1/export/canvas",
          "/assignments/1/export/json",
          "/courses/1/journal",
          "/courses/1/journal/xlsx",
          "/courses/1/journal/csv");

  private record Times(double first, double warm) {}

  private LargeCourse() {}

  static void run(Path home) throws Exception {
    List<Times> small = measure(home, 300);
    List<Times> large = measure(home, 3_000);
    for (int i = 0; i < PAGES.size(); i++) {
      Bench.report(
          PAGES.get(i).replaceFirst("/\\w+/1/", "") + ", 3,000 students",
          "%,.0f ms, %.1f times that for 300; first request %,.0f ms",
          large.get(i).warm(),
          large.get(i).warm() / small.get(i).warm(),
          large.get(i).first());
    }
  }

  private static List<Times> measure(Path home, int students) throws Exception {
    Path data = home.resolve("of-" + students);
    String session;
    try (Wiring wiring = Wiring.open(new DataFolder(data), Clock.systemUTC())) {
      session =
          wiring.sessions().start(BusyClass.of(wiring, students).instructor(), Duration.ofDays(1));
      assertThat(wiring.database().count("SELECT count(*) FROM part_attempt"))
          .isEqualTo(3 * students);
    }
    try (Jar jar = new Jar(home, "--port", "0", "--data", data.toString())) {
      LightClient instructor = new LightClient(jar.root()).signedIn(session);
      List<Times> times = new ArrayList<>();
      for (String page : PAGES) {
        Callable<Double> request =
            () -> Bench.millisOf(() -> assertThat(instructor.get(page)).as(page).isEqualTo(200));
        double first = request.call();
        // Both servers see as many students before they count as warm.
        Bench.medianOf(6_000 / students, request);
        times.add(new Times(first, Bench.medianOf(5, request)));
      }
      if (students > 300) {
        Bench.reportMemory("resident memory after the large course", jar);
      }
      return times;
    }
  }
}
