package shiftlab.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import shiftlab.testing.Browser;
import shiftlab.testing.Client;
import shiftlab.testing.Relay;
import shiftlab.testing.ServedClass;
import shiftlab.testing.ServedClass.Pupil;

/** A graded sheet with its feedback, loaded in Chromium over a slow connection. */
final class Phone {
  private static final int LATENCY_MILLIS = 400;
  private static final int KILOBITS = 400;
  private static final int ROUNDS = 5;
  private static final int SETTLE_MILLIS = 4_000;

  private record Visit(double millis, double kilobytes, double requests) {}

  private Phone() {}

  static void run(Path home) throws Exception {
    try (ServedClass served = new ServedClass(home, 1, 3).serve();
        Relay relay = new Relay(served.root(), LATENCY_MILLIS, KILOBITS)) {
      Pupil pupil = served.pupils().get(0);
      served.as(pupil).post(ServedClass.SHEET, Client.with(pupil.sheet(100), Map.of("f.3", "7")));
      for (int warming = 0; warming < 200; warming++) {
        served.as(pupil).get(ServedClass.SHEET);
      }
      List<Visit> health = new ArrayList<>();
      List<Visit> first = new ArrayList<>();
      List<Visit> repeat = new ArrayList<>();
      for (int round = 0; round < ROUNDS; round++) {
        try (Browser browser = new Browser(relay.root())) {
          browser.resize(360, 640);
          // A new browser's first page also pays for starting a process.
          visit(browser, relay, "/healthz");
          health.add(visit(browser, relay, "/healthz"));
          browser
              .driver()
              .manage()
              .addCookie(new org.openqa.selenium.Cookie("shiftlab_session", pupil.session()));
          first.add(visit(browser, relay, ServedClass.SHEET + "?lang=uk"));
          browser.open("/healthz");
          browser.devTools("ServiceWorker.enable", Map.of());
          browser.devTools("ServiceWorker.stopAllWorkers", Map.of());
          repeat.add(visit(browser, relay, ServedClass.SHEET));
          assertThat(browser.all(".note")).hasSize(2);
          assertThat(browser.all("[data-draft-state=saved]")).hasSize(1);
        }
      }
      double baseline = median(health).millis();
      Bench.report("/healthz at 400 ms and 400 kbit/s", "%.0f ms", baseline);
      report("a marked sheet, first visit", median(first), baseline);
      report("a marked sheet, repeat visit", median(repeat), baseline);
    }
  }

  /** The time runs to the load event. The counts include whatever the page fetches after that. */
  private static Visit visit(Browser browser, Relay relay, String path)
      throws InterruptedException {
    relay.startCounting();
    browser.open(path);
    Thread.sleep(path.equals("/healthz") ? LATENCY_MILLIS * 2 : SETTLE_MILLIS);
    Number millis =
        (Number)
            browser.script("return performance.getEntriesByType('navigation')[0].loadEventEnd");
    return new Visit(millis.doubleValue(), relay.bytesSent() / 1000.0, relay.requests().size());
  }

  private static Visit median(List<Visit> visits) {
    return new Visit(
        Bench.percentile(visits.stream().map(Visit::millis).toList(), 50),
        Bench.percentile(visits.stream().map(Visit::kilobytes).toList(), 50),
        Bench.percentile(visits.stream().map(Visit::requests).toList(), 50));
  }

  private static void report(String what, Visit visit, double baseline) {
    Bench.report(
        what,
        "%.0f ms, %.2f times that; %.1f KB in %.0f requests",
        visit.millis(),
        visit.millis() / baseline,
        visit.kilobytes(),
        visit.requests());
  }
}
