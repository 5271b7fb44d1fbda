package shiftlab.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import shiftlab.testing.Campus;
import shiftlab.testing.Client;
import shiftlab.testing.ServedClass;
import shiftlab.testing.platform.Dialect;
import shiftlab.testing.platform.Health;
import shiftlab.testing.platform.StandInActivity;
import shiftlab.testing.platform.User;

/** A large course that is linked to a platform: its list, its grades, and a hand-in meanwhile. */
final class ManyGrades {
  private static final int STUDENTS = 3_000;
  private static final int HAND_INS = 500;

  private ManyGrades() {}

  static void run(Path home) throws Exception {
    try (ServedClass served = new ServedClass(home, STUDENTS, 10).serve()) {
      handIns(served, 100, STUDENTS);
      double unlinked = handIns(served, 101, HAND_INS);
      Client staff = served.asInstructor();
      try (Campus campus = new Campus(served.root(), staff, Dialect.MOODLE, Clock.systemUTC())) {
        List<User> users =
            IntStream.rangeClosed(1, STUDENTS)
                .mapToObj(number -> campus.student("Student", "" + number, ""))
                .toList();
        StandInActivity column = campus.connect(staff, 1, 1);
        Bench.report(
            "fetching and saving a list of 3,000",
            "%,.0f ms",
            Bench.millisOf(() -> saveList(staff)));
        Bench.report(
            "sending 3,000 grades",
            "%,.0f ms",
            Bench.millisOf(
                () -> {
                  users.forEach(user -> Campus.awaitGrade(column, user, "95"));
                  return null;
                }));
        double linked = handIns(served, 102, HAND_INS);
        campus.platform().health(Health.HANGING);
        staff.send("/assignments/1/platform", Map.of("all", ""));
        Bench.report(
            "a hand-in's p99: unlinked, linked, platform hangs",
            "%.1f, %.1f, %.1f ms",
            unlinked,
            linked,
            handIns(served, 103, HAND_INS));
        Bench.reportMemory("resident memory after that", served.jar());
      }
    }
  }

  private static Client.Answer saveList(Client staff) {
    Client.Answer preview = staff.send("/courses/1/platform", Map.of());
    Client.Answer saved =
        staff.submit(
            preview,
            Map.of("who-all", "same", "save", preview.page().select("button[name=save]").val()));
    assertThat(saved.path()).isEqualTo("/courses/1/students");
    return saved;
  }

  /** One after another. Returns the 99th percentile of their times. */
  private static double handIns(ServedClass served, int h, int count) throws Exception {
    Client client =
        served.guest().withoutRedirects().withCookie("shiftlab_csrf", ServedClass.TOKEN);
    List<Double> times = new ArrayList<>();
    for (ServedClass.Pupil pupil : served.pupils().subList(0, count)) {
      client.withCookie("shiftlab_session", pupil.session());
      times.add(
          Bench.millisOf(
              () ->
                  assertThat(client.post(ServedClass.SHEET, pupil.sheet(h)).status())
                      .isEqualTo(303)));
    }
    return Bench.percentile(times, 99);
  }
}
