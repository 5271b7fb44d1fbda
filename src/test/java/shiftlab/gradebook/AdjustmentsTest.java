package shiftlab.gradebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import shiftlab.account.Student;
import shiftlab.grade.Change;
import shiftlab.marking.diagnosis.Mistake;
import shiftlab.testing.Classroom;
import shiftlab.testing.Client;
import shiftlab.testing.TestSite;

/** Overrides, comments, regrades and the log of them. */
class AdjustmentsTest {
  private final TestSite site = new TestSite();
  private final Classroom room = new Classroom(site.wiring());
  private final Client staff = site.as(room.instructor());
  private final Student student = room.enrol("Тестенко", 1);
  private final String path = room.staffPath() + "/students/" + student.id();
  private final String settings = room.staffPath() + "/settings";

  @AfterEach
  void stop() {
    site.close();
  }

  private Client.Answer override(String part, String value) {
    return staff.submit(
        path + "/override/" + part, Map.of("value", value, "reason", "Defended it"));
  }

  private List<String> log(String language) {
    return staff
        .get(room.staffPath() + "/log?lang=" + language)
        .page()
        .select(".log li > p:first-child")
        .eachText();
  }

  private void assertPointsEverywhere(String points) {
    assertThat(
            staff.get(room.staffPath() + "/gradebook").page().select(".points").first().ownText())
        .isEqualTo(points);
    assertThat(staff.get(path).page().select("[data-points]").text()).startsWith(points + " of");
    assertThat(site.as(student).get(room.myPath()).page().select("[data-points]").text())
        .startsWith(points + " of");
    assertThat(staff.get(room.staffPath() + "/export/canvas").body().lines().toList().get(2))
        .endsWith("," + points);
  }

  @Test
  void aPartIsOverriddenWithAReasonAndTakenBack() {
    room.handIn(student, room.withH(student, 100));

    override("h", "2,5");
    override("h", "2.5");
    assertPointsEverywhere("97.5");
    assertThat(site.as(student).get(room.myPath()).text()).contains("Defended it");

    Map<String, String> removal = Map.of("remove", "on", "value", "", "reason", "A mix-up");
    staff.apply(staff.send(path + "/override/h", removal));
    assertThat(staff.send(path + "/override/h", removal).path()).isEqualTo(path);
    assertPointsEverywhere("95");
    assertThat(log("en"))
        .containsExactly(
            "Тестенко: Set by hand — Multiplier h: 2.5 → the computed value",
            "Тестенко: Set by hand — Multiplier h: 0 → 2.5");
    assertThat(staff.get(path).page().select(".log").text())
        .contains("Reason: A mix-up", "Викладачка Тестова, 1 March 2027, 12:00");
  }

  @Test
  void anOverrideNeedsAReasonAndAValueInRange() {
    Client.Answer refused =
        staff.submit(path + "/override/h", Map.of("value", "5.5", "reason", " "));

    assertThat(refused.status()).isEqualTo(422);
    assertThat(refused.text()).contains("from 0 to 5", "Fill this in");
    assertThat(refused.form()).containsEntry("value", "5.5");
    assertThat(override("total", "-1").status()).isEqualTo(422);
    assertThat(staff.get(path + "/override/program").status()).isEqualTo(404);
    assertThat(room.grade(student).points()).isNull();
    assertThat(log("en")).isEmpty();
  }

  @Test
  void latenessAppliesToAnOverriddenPartButNotToTheTotal() {
    site.clock().advance(Duration.ofDays(16));
    room.handIn(student, room.withH(student, 100));

    override("h", "5");
    assertPointsEverywhere("80");
    override("total", "90");
    room.handIn(student, room.right(student));
    assertPointsEverywhere("90");
  }

  @Test
  void theStudentReadsTheCommentAndATooLongOneIsKeptOnThePage() {
    staff.send(path, Map.of("comment", "Good <b>work</b>\r\nmostly"));

    assertThat(site.as(student).get(room.myPath()).text()).contains("Good <b>work</b> mostly");
    Client.Answer refused = staff.send(path, Map.of("comment", "x".repeat(2001)));
    assertThat(refused.status()).isEqualTo(422);
    assertThat(refused.page().select("[name=comment]").text()).hasSize(2001);
    assertThat(log("en")).containsExactly("Тестенко: Comment: — → Good <b>work</b> mostly");
  }

  @Test
  void aRegradeIsPreviewedThenAppliedAndOverridesStay() {
    Student perfect = room.enrol("Perfect", 2);
    Student overridden = room.enrol("Overridden", 3);
    room.handIn(student, room.withH(student, 100));
    room.handIn(perfect, room.right(perfect));
    room.handIn(overridden, room.withH(overridden, 100));
    staff.submit(
        room.staffPath() + "/students/" + overridden.id() + "/override/total",
        Map.of("value", "70", "reason", "Why"));

    Client.Answer preview =
        staff.submit(
            settings, Map.of("weight-h", "30", "points-rabin-karp", "60", "points-kmp", "40"));
    assertThat(preview.page().select("[data-regrade] tbody tr").eachText())
        .containsExactly("Тестенко КН-21 95 of 100 76 of 100");
    assertPointsEverywhere("95");

    apply(preview);
    assertPointsEverywhere("76");
    assertThat(
            site.as(student)
                .get(room.myPath() + "/attempts/1")
                .page()
                .select("[data-score]")
                .text())
        .isEqualTo("76");
    assertThat(room.grade(overridden).points()).isEqualByComparingTo("70");
    assertThat(log("en"))
        .contains(
            "Setting — weight of “Multiplier h”: 5 → 24", "Setting — points for “KMP”: 50 → 40");
  }

  @Test
  void aNewPenaltyAndANewDeadlineMoveGradesToo() {
    room.handInWith(student, Mistake.H_POWER_M);
    assertThat(room.grade(student).points()).isLessThan(new BigDecimal(95));

    apply(staff.submit(settings, Map.of("slip-penalty", "0")));
    assertPointsEverywhere("95");
    apply(staff.submit(settings, Map.of("opens", "2027-02-01T10:00", "due", "2027-02-20T10:00")));
    assertPointsEverywhere("76");
    assertThat(log("en"))
        .contains(
            "Setting — Deadline: 15 March 2027, 23:59 (UTC+02:00) → 20 February 2027, 10:00 (UTC+02:00)");
  }

  @Test
  void aPreviewThatWorkHasOvertakenIsShownAgain() {
    Student other = room.enrol("Other", 2);
    room.handIn(student, room.withH(student, 100));
    Client.Answer preview =
        staff.submit(
            settings, Map.of("weight-h", "30", "points-rabin-karp", "60", "points-kmp", "40"));
    room.handIn(other, room.withH(other, 100));

    assertThat(apply(preview).page().select("[data-regrade] tbody tr")).hasSize(2);
    assertPointsEverywhere("95");
  }

  private Client.Answer apply(Client.Answer preview) {
    return staff.submit(preview, Map.of("apply", preview.page().select("[name=apply]").val()));
  }

  @Test
  void everyKindOfChangeIsWordedInBothLanguages() {
    List<Change> changes =
        List.of(
            new Change(Change.Kind.OVERRIDE, "total", "", "7.5", ""),
            new Change(Change.Kind.COMMENT, "", "true", "1.50", ""),
            new Change(Change.Kind.SETTING, "counted", "best", "last", ""),
            new Change(Change.Kind.EXTRA_DAYS, "КН-21", "0", "2", ""),
            new Change(Change.Kind.EXTRA_ATTEMPTS, "", "0", "1", ""),
            new Change(Change.Kind.VARIANT, "", "1", "7", ""),
            new Change(Change.Kind.PAPER, "", "", "2", ""),
            new Change(Change.Kind.MARK, "h.oral", "", "0.5", ""),
            new Change(Change.Kind.SOURCE, "program.2", "", "7.5", ""),
            new Change(Change.Kind.RELEASE, "", "false", "true", ""),
            new Change(
                Change.Kind.DATES,
                "КН-21",
                "",
                "2027-03-01T08:00:00Z 2027-03-02T08:00:00Z 2027-03-03T08:00:00Z",
                ""),
            new Change(Change.Kind.LATE_UNTIL, "", "2027-03-04T08:00:00Z", "", ""),
            new Change(Change.Kind.GROUP, "", "1.50", "true", ""),
            new Change(Change.Kind.GRADE, "", "100", "79.5", ""),
            new Change(Change.Kind.REGRADE, "", "91.5", "80", ""),
            new Change(Change.Kind.MERGE, "", "Lys A.", "Lys Anna", ""),
            new Change(Change.Kind.DEFENCE, "desk", "4", "7.5", ""),
            new Change(Change.Kind.DEFENCE_TIME, "КН-21", "", "2027-03-04T08:00:00Z", ""),
            new Change(Change.Kind.DEFENCE_AGAIN, "", "", "2027-03-04T08:00:00Z", ""),
            Change.ofExcuse(true, ""));
    assertThat(changes).extracting(Change::kind).containsExactly(Change.Kind.values());
    changes.forEach(
        change -> site.wiring().log().record(room.assignment(), null, room.instructor(), change));

    assertThat(log("en"))
        .containsExactly(
            "Excused from the assignment: no → yes",
            "Another go at the defence, until: — → 4 March 2027, 10:00 (UTC+02:00)",
            "End of the defence — КН-21: — → 4 March 2027, 10:00 (UTC+02:00)",
            "Defence — at the desk, out of 10: 4 → 7.5",
            "Lines merged: Lys A. → Lys Anna",
            "Regraded under new marking rules: 91.5 → 80",
            "Grade, after a change in the list: 100 → 79.5",
            "Group: 1.50 → true",
            "Late work taken until: 4 March 2027, 10:00 (UTC+02:00) → —",
            "Own opening, deadline and closing — КН-21: — → 1 March 2027, 10:00 (UTC+02:00); 2 March 2027, 10:00 (UTC+02:00); 3 March 2027, 10:00 (UTC+02:00)",
            "Solutions shown to students: no → yes",
            "Points for a program — Program: attempt 2: — → 7.5",
            "Mark out of 10 — Multiplier h, spoken answer: — → 0.5",
            "Entered from paper: — → Attempt 2",
            "Variant: 1 → 7",
            "Extra attempts: 0 → 1",
            "Extra days — КН-21: 0 → 2",
            "Setting — Which attempt counts: The best → The last",
            "Comment: true → 1.50",
            "Set by hand — Total: — → 7.5");
    assertThat(log("uk")).hasSameSizeAs(changes).endsWith("Виставлено вручну — Разом: — → 7,5");
  }
}
