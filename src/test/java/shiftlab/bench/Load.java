package shiftlab.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import shiftlab.testing.Client;
import shiftlab.testing.Jar;
import shiftlab.testing.ServedClass;
import shiftlab.testing.ServedClass.Pupil;
import shiftlab.testing.Sql;

/** The rates of pages and of submissions, each beside its baseline. */
final class Load {
  private static final int WARM_SECONDS = 15;
  private static final int SECONDS = 10;
  private static final String SCRIPT = "src/test/resources/bench/requests.lua";

  private Load() {}

  static void run(Path home) throws Exception {
    try (ServedClass served = new ServedClass(home, 5_000, 1_000).serve()) {
      double health = warmRate(served.root() + "/healthz");
      Bench.report("/healthz", "%,.0f /s", health);
      double open = warmRate(served.root() + "/variants/1");
      Bench.report("the worksheet page", "%,.0f /s, 1/%.1f of /healthz", open, health / open);
      served.pupils().forEach(pupil -> served.as(pupil).post("/my/1/draft", pupil.sheet(1)));
      ownSheets("each student's own filled draft", served, home, health);
      submissions(served, home);
      ownSheets("the same with the last attempt's feedback", served, home, health);
      Bench.reportMemory("resident memory after that load", served.jar());
    }
  }

  private static void ownSheets(String what, ServedClass served, Path home, double health)
      throws Exception {
    Path visits =
        Files.write(
            home.resolve("visits.txt"),
            served.pupils().stream().map(pupil -> cookie(pupil) + "\t").toList());
    double rate =
        warmRate("-s", SCRIPT, served.root() + ServedClass.SHEET, "--", visits.toString(), "0");
    Bench.report(what, "%,.0f /s, 1/%.1f of /healthz", rate, health / rate);
  }

  private static String cookie(Pupil pupil) {
    return "shiftlab_session=" + pupil.session() + "; shiftlab_csrf=" + ServedClass.TOKEN;
  }

  private static double warmRate(String... arguments) throws Exception {
    Wrk.run(WARM_SECONDS, arguments);
    return Wrk.run(SECONDS, arguments).perSecond();
  }

  private static void submissions(ServedClass served, Path home) throws Exception {
    double bare;
    try (Jar baseline = Jar.running(BareInsert.class, home)) {
      Path posts = Files.writeString(home.resolve("bare.txt"), "a=b\t" + "x".repeat(2_040));
      post(WARM_SECONDS, baseline.root() + "/", posts, 0);
      bare = post(SECONDS, baseline.root() + "/", posts, 0).perSecond();
      Bench.report("a bare durable insert of 2 KB", "%,.0f /s", bare);
    }
    Path posts =
        Files.write(home.resolve("sheets.txt"), served.pupils().stream().map(Load::line).toList());
    Wrk warm = post(WARM_SECONDS, served.root() + ServedClass.SHEET, posts, 100);
    Wrk measured = post(SECONDS, served.root() + ServedClass.SHEET, posts, 10_000_000);
    long stored =
        Long.parseLong(
            Sql.column(served.folder().database(), "SELECT count(*) FROM part_attempt").get(0));
    assertThat(stored)
        .as("every answer stands for an attempt")
        .isGreaterThanOrEqualTo(warm.requests() + measured.requests());
    Bench.report(
        "a signed-in submission",
        "%,.0f /s, 1/%.1f of that",
        measured.perSecond(),
        bare / measured.perSecond());
  }

  private static String line(Pupil pupil) {
    Map<String, String> fields = pupil.sheet(0);
    fields.remove("h");
    return cookie(pupil) + "\t" + Client.encoded(fields);
  }

  private static Wrk post(int seconds, String url, Path posts, int firstH) throws Exception {
    return Wrk.run(seconds, "-s", SCRIPT, url, "--", posts.toString(), String.valueOf(firstH));
  }
}
