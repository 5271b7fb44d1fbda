package shiftlab.grade;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import shiftlab.part.PartsFixture;
import shiftlab.testing.Client;

/** Out of 9 points, the worksheet is worth 5 and each further part 0.5. */
class OneScaleTest extends PartsFixture {
  private final String submission = room.staffPath() + "/students/" + student.id();

  @BeforeEach
  void handInASheetWithAWrongH() {
    room.outOf(9);
    set(Map.of("attempts", "1"));
    room.handIn(student, room.withH(student, 100));
  }

  @Test
  void everyPageGivesTheAssignmentsPointsAndScriptsStillGetTheScore() {
    me.submit(path("conclusion"), Map.of("answer-0", "KMP wins"));
    mark(student, 0, 1, "6");
    Client.Answer attempt = me.get(room.myPath() + "/attempts/1");

    assertThat(attempt.text()).contains("4.75 out of 5", "−0.25", "0 / 0.25");
    assertThat(attempt.page().select("[data-score]").attr("data-score")).isEqualTo("95");
    assertThat(attempt.page().select("[data-lost]").attr("data-lost")).isEqualTo("5");
    assertThat(me.get(room.myPath()).text()).contains("5.05 of 9", "4.75 of 5", "0.3 of 0.5");
    assertThat(staff.get(submission).text()).contains("5.05 of 9", "2.25 of 2.5", "−0.25");
    assertThat(staff.get(room.staffPath() + "/insight").text()).contains("out of 9");
    for (Client.Answer page :
        List.of(
            attempt,
            me.get(room.myPath()),
            me.get(path("conclusion")),
            staff.get(submission),
            staff.get(room.staffPath() + "/gradebook"))) {
      assertThat(page.text()).as(page.path()).doesNotContain("of 100");
    }
  }

  @Test
  void aPartIsOverriddenInPointsOnThePageAndByWeightInAScript() {
    staff.submit(submission + "/override/h", Map.of("points", "0.2", "reason", "Page"));
    assertThat(grade("h").earned()).isEqualByComparingTo("4");
    staff.submit(submission + "/override/h", Map.of("value", "3", "reason", "Script"));
    assertThat(grade("h").earned()).isEqualByComparingTo("3");

    assertThat(me.get(room.myPath()).text())
        .contains("“Multiplier h” to 0.15 of 0.25. Reason: Script");

    room.outOf(90);

    assertThat(staff.get(room.staffPath() + "/log").text()).contains("0 → 0.2", "0.2 → 0.15");
    assertThat(staff.get(room.staffPath() + "/export/json").body())
        .containsPattern("\"after\" ?: ?\"3\"");
  }

  @Test
  void theRoundedFiguresOfTheFormStandForTheExactOnes() {
    room.outOf(10);
    String form = submission + "/override/h";

    staff.submit(form, Map.of("points", "0.28", "reason", "All of it"));
    assertThat(grade("h").share()).isEqualTo(BigFraction.ONE);
    staff.submit(form, Map.of("value", "3", "reason", "Some"));
    staff.submit(form, Map.of("reason", "Reworded"));
    assertThat(grade("h").share()).isEqualTo(BigFraction.of(3, 5));
  }

  @Test
  void roundingIsPreviewedAndReachesTheExportsButNotTheScore() {
    Client.Answer preview =
        staff.submit(room.staffPath() + "/settings", Map.of("rounding", "whole"));
    assertThat(preview.page().select("[data-regrade] td").eachText())
        .containsExactly("4.75 of 9", "5 of 9");

    set(Map.of("rounding", "whole"));

    assertThat(staff.get(room.staffPath() + "/export/csv").body()).contains(",5,9,52.78,graded,");
    assertThat(
            staff
                .submit(submission + "/override/total", Map.of("value", "6.5", "reason", "Why"))
                .text())
        .contains("would make it 7");
    assertThat(room.grade(student).totalOverridden()).isFalse();
  }

  @Test
  void theRoundedGradePassesOnceItIsComplete() {
    set(Map.of("pass-mark", "5"));
    assertThat(room.grade(student).passed()).isFalse();
    assertThat(room.grade(classmate).passed()).isNull();
    assertThat(
            staff
                .get(room.staffPath() + "/gradebook?show=not-passed")
                .page()
                .select(".points")
                .eachText())
        .containsExactly("4.75▼");
    assertThat(
            staff
                .submit(room.staffPath() + "/settings", Map.of("pass-mark", "4"))
                .page()
                .select("[data-regrade] td")
                .eachText())
        .containsExactly("4.75 of 9, below the pass mark", "4.75 of 9");

    set(Map.of("rounding", "halves"));
    assertThat(me.get(room.myPath()).page().select("[data-passed]").text()).isEqualTo("passed");

    me.submit(path("conclusion"), Map.of("answer-0", "KMP wins"));
    assertThat(room.grade(student).passed()).isNull();
    assertThat(staff.submit(room.staffPath() + "/settings", Map.of("pass-mark", "9.5")).status())
        .isEqualTo(422);
  }
}
