package shiftlab.moodle;

import static org.assertj.core.api.Assertions.assertThat;
import static shiftlab.testing.Campus.await;
import static shiftlab.testing.Campus.awaitGrade;

import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import shiftlab.account.Student;
import shiftlab.testing.Client;
import shiftlab.testing.platform.Dialect;
import shiftlab.testing.platform.Health;
import shiftlab.testing.platform.StandIn;
import shiftlab.testing.platform.StandInActivity;
import shiftlab.testing.platform.StandInRole;
import shiftlab.testing.platform.User;

/**
 * What reaches the platform's column. The clock stands still, so no retry comes unless it is moved.
 */
@Tag("slow")
class GradesTest {
  private LinkedClass linked;
  private StandInActivity column;
  private User anna;
  private Student line;

  @BeforeEach
  void start() {
    start(Dialect.MOODLE);
  }

  private void start(Dialect dialect) {
    linked = new LinkedClass(dialect);
    column = linked.activity;
    anna = linked.campus.student("Лис", "Анна", "");
    line = linked.lineOf(anna);
  }

  @AfterEach
  void stop() {
    linked.close();
  }

  private void pass(int seconds) {
    linked.site.clock().advance(Duration.ofSeconds(seconds));
  }

  private void change(Map<String, String> settings) {
    String path = linked.room.staffPath() + "/settings";
    String key = linked.staff.send(path, settings).page().select("[name=apply]").val();
    assertThat(linked.staff.send(path, Client.with(settings, Map.of("apply", key))).path())
        .isEqualTo(linked.room.staffPath());
  }

  private List<Double> received() {
    return column.received(anna).stream()
        .map(score -> score.has("scoreGiven") ? score.get("scoreGiven").asDouble() : null)
        .toList();
  }

  @Test
  void aHandInAnOverrideAndARegradeEachGoOutOnce() {
    linked.room.handIn(line, linked.room.withH(line, 100));
    awaitGrade(column, anna, "95");
    pass(1);
    linked.override(line, "50");
    awaitGrade(column, anna, "50");
    pass(1);
    change(Map.of("points-rabin-karp", "3.5", "points-kmp", "3.5"));
    linked.awaitRow("sent", "3.5 of 7");

    assertThat(column.grade(anna)).as("rescaled").contains(new BigDecimal(50));
    assertThat(received()).containsExactly(95.0, 50.0, 3.5);
    assertThat(linked.platform.calls("token")).isEqualTo(1);
  }

  @Test
  void aGradeThatBecomesIncompleteIsClearedUntilItIsMarked() {
    change(
        Map.of(
            "points-rabin-karp",
            "25",
            "points-kmp",
            "25",
            "points-comparison",
            "50",
            "weight-comparison",
            "0"));
    linked.room.handIn(line, linked.room.right(line));
    awaitGrade(column, anna, "50");
    pass(1);
    linked.site.as(line).send("/my/1/parts/conclusion", Map.of("answer-0", "Висновок"));
    linked.awaitRow("cleared", "Лис");
    assertThat(column.grade(anna)).isEmpty();
    pass(1);
    assertThat(linked.scores().text()).contains("will be sent after it: 1");

    Client.Answer marking =
        linked.staff.get(
            linked
                .staff
                .get("/assignments/1/marking")
                .page()
                .select("main a[href*=/marking/]")
                .attr("href"));
    linked.staff.submit(marking, Map.of("mark", "8"));
    awaitGrade(column, anna, "90");
    assertThat(received()).containsExactly(50.0, null, 90.0);
  }

  @Test
  void aRemovedStudentsGradeIsNotSentAndErasesNothing() {
    linked.override(line, "70");
    awaitGrade(column, anna, "70");
    linked.platform.health(Health.DOWN);
    linked.override(line, "80");
    linked.awaitRow("waiting", "not available");
    linked.site.wiring().students().setRemoved(line, true);
    linked.awaitRow("held", "Last sent: 70");

    linked.platform.health(Health.UP);
    pass(3_000);
    User oleh = linked.campus.student("Яр", "Олег", "");
    linked.override(linked.lineOf(oleh), "1");
    awaitGrade(column, oleh, "1");
    assertThat(received()).containsExactly(70.0);
  }

  @Test
  void aGradeThatMovesWithNothingWrittenHereIsFoundWithinAMinute() throws SQLException {
    linked.override(line, "70");
    linked.awaitRow("sent", "70");
    try (Connection other =
        DriverManager.getConnection("jdbc:sqlite:" + linked.site.folder().database())) {
      other.createStatement().execute("UPDATE override SET share = '1/2'");
    }
    pass(60);
    awaitGrade(column, anna, "50");
  }

  @Test
  void aSecondGradeWithinMoodlesSecondIsSentLater() {
    linked.override(line, "70");
    awaitGrade(column, anna, "70");
    linked.override(line, "80");
    linked.awaitRow("waiting", "only just taken");
    assertThat(linked.staff.get("/assignments/1").page().select("[data-troubled]")).isEmpty();
    pass(5);
    awaitGrade(column, anna, "80");
  }

  @Test
  void inAnOutageTheWaitDoublesAndTheLatestGradeWins() {
    linked.platform.health(Health.DOWN);
    linked.override(line, "10");
    linked.override(line, "20");
    linked.awaitRow("waiting", "20 of 100 waiting The platform is not available");
    assertThat(linked.staff.get("/assignments/1").text())
        .contains("have not reached the platform: 1");
    List<Long> waits = new ArrayList<>();
    for (int tries = 1; tries <= 10; tries++) {
      List<String> expected = List.of("" + tries);
      await(() -> linked.column("SELECT tries FROM lti_score").equals(expected));
      Instant next =
          Instant.ofEpochMilli(
              Long.parseLong(linked.column("SELECT next_try_at FROM lti_score").get(0)));
      waits.add(Duration.between(linked.site.clock().instant(), next).toSeconds());
      linked.platform.health(tries == 10 ? Health.UP : Health.DOWN);
      linked.site.clock().set(next);
    }
    awaitGrade(column, anna, "20");
    assertThat(waits).containsExactly(5L, 10L, 20L, 40L, 80L, 160L, 320L, 640L, 900L, 900L);
    assertThat(received()).containsExactly(20.0);
  }

  @Test
  void anOutageCostsOneCallHoweverManyGradesWait() {
    linked.platform.health(Health.DOWN);
    List<User> users =
        IntStream.range(0, 8)
            .mapToObj(i -> linked.campus.student("Студент" + i, "Вигаданий", ""))
            .toList();
    users.forEach(user -> linked.override(linked.lineOf(user), "30"));
    await(() -> linked.column("SELECT 1 FROM lti_score WHERE tries = 1").size() == 8);
    int before = linked.platform.calls("token");
    pass(5);
    await(() -> linked.column("SELECT 1 FROM lti_score WHERE tries = 2").size() == 8);
    assertThat(linked.platform.calls("token")).isEqualTo(before + 1);

    linked.platform.health(Health.UP);
    linked.staff.send("/assignments/1/platform", Map.of());
    users.forEach(user -> awaitGrade(column, user, "30"));
  }

  @Test
  void studentsLaunchAndHandInWhileThePlatformHangs() {
    linked.platform.health(Health.HANGING);
    linked.room.handIn(line, linked.room.withH(line, 100));
    await(() -> linked.platform.calls("token") > 0);
    Client browser = linked.campus.signedIn(column, anna);
    assertThat(browser.send("/my/1/sheet", linked.room.right(line)).path())
        .isEqualTo("/my/1/attempts/2");
    assertThat(column.received(anna)).isEmpty();

    linked.platform.health(Health.UP);
    await(
        () -> {
          pass(1);
          return column.grade(anna).equals(Optional.of(new BigDecimal(100)));
        });
  }

  @Test
  void aGradeThatReturnsAfterALostAnswerIsSentAgain() {
    linked.override(line, "70");
    linked.awaitRow("sent", "70");
    pass(1);
    linked.platform.health(Health.LOSING_ANSWERS);
    linked.override(line, "80");
    linked.awaitRow("waiting", "no connection");
    assertThat(column.grade(anna)).contains(new BigDecimal(80));

    pass(1);
    linked.platform.health(Health.UP);
    linked.platform.revokeTokens();
    linked.override(line, "70");
    awaitGrade(column, anna, "70");
  }

  @Test
  void aRefusalHoldsUpNobodyElseAndIsSentAgainOnRequest() {
    User oleh = linked.campus.student("Яр", "Олег", "");
    Student other = linked.lineOf(oleh);
    linked.campus.course().enrol(anna, StandInRole.TEACHER);
    linked.override(line, "70");
    linked.awaitRow("refused", "HTTP 400 The user is not a student");
    linked.campus.course().enrol(anna, StandInRole.STUDENT);
    pass(3_000);
    linked.override(other, "60");
    linked.awaitRow("sent", "Яр");
    assertThat(linked.scores().text()).contains("Sent: 1. Waiting: 0. Refused: 1.");

    linked.staff.send("/assignments/1/platform", Map.of());
    awaitGrade(column, anna, "70");
    assertThat(column.received(oleh)).hasSize(1);
    pass(1);
    linked.staff.send("/assignments/1/platform", Map.of("all", ""));
    await(() -> column.received(oleh).size() == 2);
  }

  @Test
  void earlierGradesGoToANewActivityAndADeletedOneCanBeForgotten() {
    column.delete();
    linked.override(line, "70");
    linked.awaitRow("refused", "no longer has this activity");
    StandInActivity second =
        linked.campus.link(
            linked.campus.course(), linked.campus.teacher(), Map.of("assignment", "1"));
    linked.campus.open(second, linked.campus.teacher());
    awaitGrade(second, anna, "70");

    linked.staff.send("/assignments/1/platform", Map.of("forget", "1"));
    assertThat(linked.scores().page().select("tr[data-state=refused]")).isEmpty();
  }

  @Test
  void thePageSaysWhatKeepsGradesFromGoing() {
    linked.override(linked.listed("Яр Олег", 2, ""), "10");
    linked.campus.open(linked.campus.course().addActivity("Bare", column.custom(), null), anna);
    assertThat(linked.scores().text())
        .contains(
            "not linked to anyone in LMS: 1", "Bare. LMS gives this activity no grade column");
  }

  @Test
  void noGradeGoesToAnAddressThatIsNotThePlatforms() {
    try (StandIn other = new StandIn(Dialect.MOODLE, linked.site.clock())) {
      column.setLineItemUrl(other.root() + "/items/1/lineitem");
      linked.override(linked.lineOf(anna), "70");
      linked.awaitRow("refused", "not among its registered");
      assertThat(other.calls("score")).isZero();
    }
  }

  @Test
  void canvasRecordsTheTimeHandedInAndCountsNoRegradeAsAnAttempt() {
    linked.close();
    start(Dialect.CANVAS);
    column.unpublish();
    Instant handedIn = linked.site.clock().instant();
    linked.room.handIn(line, linked.room.right(line));
    linked.awaitRow("refused", "HTTP 422");

    column.publish();
    linked.site.clock().advance(Duration.ofDays(60));
    linked.override(line, "90");
    awaitGrade(column, anna, "90");
    linked.override(line, "80");
    awaitGrade(column, anna, "80");
    assertThat(column.submittedAt(anna)).contains(handedIn);
    assertThat(column.attempts(anna)).isOne();
  }

  @Test
  void canvasTakesAGradeForWhichItHasNoAttemptLeft() {
    linked.close();
    start(Dialect.CANVAS);
    column.limitAttempts(1);
    linked.room.handIn(line, linked.room.withH(line, 100));
    awaitGrade(column, anna, "95");
    pass(1);
    linked.room.handIn(line, linked.room.right(line));
    awaitGrade(column, anna, "100");
    assertThat(column.attempts(anna)).isOne();
  }
}
