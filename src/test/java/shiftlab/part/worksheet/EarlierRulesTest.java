package shiftlab.part.worksheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import shiftlab.account.Student;
import shiftlab.marking.diagnosis.Mistake;
import shiftlab.roster.RosterEdits;
import shiftlab.testing.Classroom;
import shiftlab.testing.Client;
import shiftlab.testing.TestSite;

/** An upgrade moves no grade, and an override to full points supports an answer. */
class EarlierRulesTest {
  private final TestSite site = new TestSite();
  private final Classroom room = new Classroom(site.wiring());
  private final Student naive = room.enrol("Наївний Марко", 1);
  private final Student sound = room.enrol("Вигадана Олена", 2);
  private final String regrade = room.staffPath() + "/regrade";

  @BeforeEach
  void handIn() {
    room.handInWith(naive, Mistake.SHIFT_BY_ONE);
    room.handIn(sound, room.right(sound));
  }

  @AfterEach
  void stop() {
    site.close();
  }

  /** Stores these shares for the naive sheet as the release would have, and starts again. */
  private void upgradeFrom(String shares) {
    String update =
        "UPDATE part_attempt SET credit = '1 0.25 method 2 ++++++++;' || ? || ';1.2:|' WHERE student_id = ?";
    site.wiring().database().update(update, "1/1 1/1 1/1 1/1 1/1 1/1 " + shares, naive.id());
    site.wiring().database().update(update, "1/1 ".repeat(8).strip(), sound.id());
    site.restart();
  }

  private Classroom now() {
    return Classroom.of(site.wiring(), site.wiring().assignments().of(room.course().id()).get(0));
  }

  private BigDecimal points() {
    return now().grade(naive).points();
  }

  private Client staff() {
    return site.as(room.instructor());
  }

  private Document attempt(Student student) {
    return site.as(student).get(room.myPath() + "/attempts/1").page();
  }

  @Test
  void anAttemptKeepsItsPointsAndSaysSo() {
    upgradeFrom("4/5 1/1");
    site.restart();

    assertThat(points()).isEqualByComparingTo("95");
    Document page = attempt(naive);
    assertThat(page.select("[data-score]").attr("data-score")).isEqualTo("95");
    assertThat(page.select("[data-earlier-rules]").text()).contains("earlier rules");
    assertThat(page.select("[data-diagnosis=shift-by-one]")).hasSize(1);
    assertThat(page.select("[data-deduction], [data-unearned]")).isEmpty();
    assertThat(attempt(sound).select("[data-earlier-rules]")).isEmpty();
    assertThat(
            staff()
                .get(room.staffPath() + "/students/" + naive.id())
                .page()
                .select("[data-earlier-rules] a")
                .attr("href"))
        .isEqualTo(regrade);
    assertThat(staff().get(room.staffPath() + "/export/json").body())
        .contains("\"score\":95")
        .doesNotContain("\"score\":80");
  }

  @Test
  void onlyAnAgreedPreviewRegrades() {
    upgradeFrom("4/5 1/1");
    Client staff = staff();
    staff.submit(room.staffPath() + "/settings", Map.of("title", "Renamed", "late-factor", "0.5"));
    assertThat(staff.get(room.staffPath()).page().select("[data-earlier-rules]").text())
        .contains("points: 1");

    Client.Answer preview = staff.send(regrade, Map.of("apply", "some other moves"));
    assertThat(preview.page().select("[data-regrade] tbody td").eachText())
        .containsExactly("95 of 100", "80 of 100");
    assertThat(points()).isEqualByComparingTo("95");

    assertThat(staff.apply(preview).page().select("[data-earlier-rules]")).isEmpty();
    staff.apply(preview);
    assertThat(points()).isEqualByComparingTo("80");
    assertThat(attempt(naive).select("[data-earlier-rules]")).isEmpty();
    assertThat(
            staff.get(room.staffPath() + "/log").page().select("[data-change=regrade]").eachText())
        .singleElement()
        .asString()
        .contains(naive.name(), "95 → 80");
  }

  @Test
  void thePreviewShowsTheScoreWhereRoundingHidesAMove() {
    upgradeFrom("4/5 1/1");
    Client staff = staff();
    staff.apply(
        staff.submit(
            room.staffPath() + "/settings",
            Map.of("points-rabin-karp", "0.5", "points-kmp", "0.5", "rounding", "whole")));

    assertThat(staff().get(regrade).page().select("[data-regrade] tbody td").eachText())
        .containsExactly("1 of 1 (95%)", "1 of 1 (80%)");
  }

  @Test
  void aMergerKeepsThePoints() {
    upgradeFrom("4/5 1/1");
    Student second = now().enrol("Наївний М.", 9);

    new RosterEdits(site.wiring(), now()).absorb(second, naive);

    assertThat(now().grade(second).points()).isEqualByComparingTo("95");
  }

  @Test
  void nothingIsOfferedWhereTodaysRulesGiveTheSame() {
    upgradeFrom("2/5 0/1");

    assertThat(staff().get(room.staffPath()).page().select("[data-earlier-rules]")).isEmpty();
    assertThat(staff().get(regrade).text()).contains("marked by today’s rules");
  }

  @Test
  void workThatIsOverriddenToFullPointsSupportsItsAnswer() {
    room.override(naive, "trace", BigFraction.of(24, 25), "Nearly");
    assertThat(points()).isEqualByComparingTo("94");

    room.override(naive, "trace", BigFraction.ONE, "Explained at the board");
    assertThat(points()).isEqualByComparingTo("100");
    assertThat(attempt(naive).select("[data-deduction=no-work], [data-unearned]")).isEmpty();
  }

  @Test
  void soDoHashesButOnlyInTheirHalf() {
    Student bare = room.enrol("Стисла Ганна", 3);
    Map<String, String> fields = room.right(bare);
    fields.keySet().removeIf(name -> name.startsWith("t.") || name.startsWith("trace."));
    room.handIn(bare, fields);

    room.override(bare, "hashes", BigFraction.ONE, "Seen on paper");

    assertThat(room.grade(bare).points()).isEqualByComparingTo("70");
  }

  @Test
  void anOverrideFromBeforeTheUpgradeSupportsItsAnswerOnlyAfterARegrade() {
    room.override(naive, "trace", BigFraction.ONE, "Explained at the board");
    upgradeFrom("2/5 0/1");
    assertThat(points()).isEqualByComparingTo("95");

    Client staff = staff();
    staff.apply(staff.get(regrade));

    assertThat(points()).isEqualByComparingTo("100");
  }
}
