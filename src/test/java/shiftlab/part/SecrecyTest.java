package shiftlab.part;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import shiftlab.account.Student;
import shiftlab.testing.Classroom;
import shiftlab.testing.Client;
import shiftlab.testing.Sheets;
import shiftlab.testing.TestSite;

/** No right value is shown, and no public page checks a graded task, before its time. */
class SecrecyTest {
  private static final String GIVEAWAYS = ".right, [data-replay], [data-player], .player";

  private final TestSite site = new TestSite();
  private final Classroom room = new Classroom(site.wiring());
  private final Student student = room.enrol("Тестенко Ірина", 1);
  private final Client me = site.as(student);
  private final Client staff = site.as(room.instructor());
  private final String solution = room.myPath() + "/solution";

  @AfterEach
  void stop() {
    site.close();
  }

  private void change(String setting, String value) {
    assertThat(staff.submit(room.staffPath() + "/settings", Map.of(setting, value)).path())
        .isEqualTo(room.staffPath());
  }

  private Document feedback() {
    room.handIn(student, room.withH(student, 100));
    return me.get(room.myPath() + "/attempts/1").page();
  }

  private void passClosing() {
    site.clock().set(room.assignment().settings().schedule().closes().plusSeconds(60));
  }

  @Test
  void theBlankSheetAndTheDraftsAnswerHoldNoValue() {
    Client.Answer sheet = me.get(room.myPath() + "/sheet");
    assertThat(sheet.page().select("input[data-cell]:not([name^=coding])"))
        .hasSizeGreaterThan(20)
        .allMatch(cell -> cell.val().isEmpty());
    assertThat(sheet.page().select(GIVEAWAYS)).isEmpty();
    assertThat(me.send(room.myPath() + "/draft", room.right(student)).body())
        .isEqualTo("{\"state\":\"saved\",\"revision\":1}");
    assertThat(me.get(room.myPath() + "/sheet").page().select("[data-verdict]")).isEmpty();
  }

  @Test
  void hintsGiveVerdictsAndClosingAddsTheValues() {
    assertThat(feedback().select("[data-verdict=wrong]")).hasSize(1);
    assertThat(feedback().select(GIVEAWAYS)).isEmpty();
    passClosing();
    assertThat(feedback().select(".right")).isNotEmpty();
  }

  @Test
  void theScoreLevelGivesNoVerdict() {
    change("feedback", "score");
    assertThat(feedback().select("[data-score]").attr("data-score")).startsWith("95");
    assertThat(feedback().select("[data-verdict], [data-diagnosis], " + GIVEAWAYS)).isEmpty();
  }

  @Test
  void theSolutionWaitsForAClassmatesExtension() {
    Student other = room.enrol("Хвора Марія", 2);
    staff.submit(room.staffPath() + "/terms?student=" + other.id(), Map.of("days", "2"));
    passClosing();
    assertThat(me.get(solution).status()).isEqualTo(403);
    site.clock().advance(Duration.ofDays(2));
    assertThat(me.get(solution).status()).isEqualTo(200);
  }

  @Test
  void onReleaseTheSolutionFollowsTheSwitchAlone() {
    change("solutions", "on-release");
    passClosing();
    assertThat(me.get(solution).status()).isEqualTo(403);
    staff.send(room.staffPath() + "/release", Map.of("released", "true"));
    assertThat(me.get(solution).status()).isEqualTo(200);
  }

  @Test
  void neverMeansNever() {
    change("solutions", "never");
    staff.send(room.staffPath() + "/release", Map.of("released", "true"));
    passClosing();
    assertThat(me.get(solution).status()).isEqualTo(403);
    assertThat(feedback().select(GIVEAWAYS)).isEmpty();
  }

  @Test
  void publicWorksheetsPauseFromSchedulingToClosing() {
    Map<String, String> right = Sheets.right(Sheets.variant(3));
    for (int days : List.of(-5, 10)) {
      site.clock().advance(Duration.ofDays(days));
      Document page = site.guest().post("/variants/3", right).page();
      assertThat(page.select("[data-paused]")).hasSize(1);
      assertThat(page.select("[data-verdict], [data-score]")).isEmpty();
      assertThat(page.select("[name=h]").val()).isEqualTo(right.get("h"));
    }
    passClosing();
    assertThat(site.guest().post("/variants/3", right).page().select("[data-score]")).hasSize(1);
  }

  @Test
  void theExplorerTakesFreeInputFromInstructorsOnlyUnlessTheyAllowIt() {
    String free = "/explore?text=qzqzqzy&pattern=qzy";
    assertThat(site.guest().get(free).page().select(GIVEAWAYS)).isEmpty();
    assertThat(staff.get(free).page().select(GIVEAWAYS)).isNotEmpty();
    assertThat(me.get(free).status()).isEqualTo(403);
    assertThat(staff.get(free).status()).isEqualTo(200);
    change("explorer", "on");
    assertThat(me.get(free).status()).isEqualTo(200);
  }
}
