package shiftlab.settings;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import shiftlab.account.Student;
import shiftlab.assignment.Allowance;
import shiftlab.grade.Overrides;
import shiftlab.roster.PeopleFixture;
import shiftlab.testing.Classroom;
import shiftlab.testing.Client;

/** A student who is excused from an assignment in their special terms. */
class ExcusingTest extends PeopleFixture {
  private final Student anna = room.enrol("Лис Анна", 1);
  private final Student ihor = room.enrol("Вовк Ігор", 2);
  private final String terms = room.staffPath() + "/terms?student=" + anna.id();

  private void excuse() {
    Client.Answer answer = staff.submit(terms, Map.of("excused", "on"));
    if (!answer.page().select("[name=apply]").isEmpty()) {
      staff.apply(answer);
    }
    assertThat(room.assignment().excuses(anna)).isTrue();
  }

  private List<String> csv(String path) {
    return staff.get(path).body().lines().skip(1).toList();
  }

  @Test
  void takingAGradeAwayIsPreviewedLoggedAndCanBeTakenBack() {
    handsIn(anna);

    Client.Answer preview =
        staff.submit(terms, Map.of("excused", "on", "reason", "Did it last year"));
    assertThat(preview.page().select("[data-regrade] td").eachText())
        .containsExactly("100 of 100", "—, excused");
    assertThat(points(anna)).isEqualByComparingTo("100");
    staff.apply(preview);
    assertThat(points(anna)).isNull();
    assertThat(room.attempts(anna)).hasSize(1);

    staff.submit(terms, Map.of("excused", ""));
    assertThat(points(anna)).isEqualByComparingTo("100");
    assertThat(room.assignment().allowances()).isEmpty();
    assertThat(log()).containsExactly("EXCUSED true > false", "EXCUSED false > true");
    assertThat(staff.get(room.staffPath() + "/log").text())
        .contains("Excused from the assignment: no → yes", "Did it last year");
  }

  @Test
  void theExcuseOutlastsOtherTermsARestartAndAScriptThatLeavesItOut() {
    excuse();
    staff.send(terms, Map.of("days", "2"));
    site.restart();

    assertThat(site.wiring().assignments().of(room.course().id()).get(0).allowances())
        .containsExactly(new Allowance(anna.id(), null, 2, 0).withExcuse(true));
  }

  @Test
  void aGroupCannotBeExcused() {
    staff.send(
        room.staffPath()
            + "/terms?group="
            + URLEncoder.encode(Classroom.GROUP, StandardCharsets.UTF_8),
        Map.of("excused", "on", "days", "1"));

    assertThat(room.assignment().allowances())
        .containsExactly(new Allowance(null, Classroom.GROUP, 1, 0));
  }

  @Test
  void anOverrideAndLateWorkAreKeptAndCountOnceTheExcuseIsTakenBack() {
    excuse();
    site.clock().set(room.assignment().settings().schedule().due().plus(Duration.ofDays(1)));
    handsIn(anna);
    room.override(anna, Overrides.TOTAL, BigFraction.of(1, 2), "Agreed");
    assertThat(points(anna)).isNull();

    staff.submit(terms, Map.of("excused", ""));
    assertThat(points(anna)).isEqualByComparingTo("50");
    room.override(anna, Overrides.TOTAL, null, "");
    assertThat(points(anna)).isEqualByComparingTo("80");
  }

  @Test
  void theGradebookAndTheFilesSayExcusedAndGiveNoPoints() throws IOException {
    handsIn(anna);
    room.handIn(ihor, room.withH(ihor, 100));
    excuse();

    Document gradebook = staff.get(room.staffPath() + "/gradebook").page();
    assertThat(gradebook.select("[data-student=" + anna.id() + "] .idle").text())
        .isEqualTo("excused");
    assertThat(gradebook.select("[data-summary]").text())
        .contains("With a grade: 1. Excused: 1.", "95");
    assertThat(staff.get(room.staffPath() + "/gradebook?show=no-grade").text())
        .doesNotContain("Лис");
    assertThat(csv(room.staffPath() + "/export/csv").get(0))
        .startsWith("Лис Анна,КН-21,1,,,,100,,excused,");
    assertThat(csv(room.coursePath() + "/journal/csv"))
        .containsExactly(
            "Лис Анна,КН-21,1,,,,excused,,0,excused",
            "Вовк Ігор,КН-21,2,,,95,graded,95,100,graded");
    assertThat(staff.get(room.coursePath() + "/journal").text()).contains("§ excused");
    assertThat(staff.get(room.staffPath() + "/export/canvas").body())
        .contains("Вовк")
        .doesNotContain("Лис");
    assertThat(csv(room.staffPath() + "/export/canvas?ungraded=blank"))
        .contains("Лис Анна,,,,КН-21,");
    assertThat(staff.get(room.staffPath() + "/export").page().select("[data-ungraded]")).isEmpty();
    JsonNode json =
        new ObjectMapper()
            .readTree(staff.get(room.staffPath() + "/export/json").body())
            .at("/students/0");
    assertThat(json.get("status").asText()).isEqualTo("excused");
    assertThat(json.get("points").isNull()).isTrue();
    assertThat(json.get("attempts")).hasSize(1);
  }

  @Test
  void nobodyWaitsForTheirWorkTheirMarkOrTheirDefence() {
    room.weigh(10, "questions");
    room.requireDefence();
    room.answer(handsIn(anna), Map.of(1, "An answer"), site.wiring().now());
    List<String> queues = List.of("/marking/1", "/defence", "/paper");
    assertThat(queues)
        .allMatch(path -> staff.get(room.staffPath() + path).text().contains("Лис Анна"));

    excuse();

    assertThat(queues)
        .noneMatch(path -> staff.get(room.staffPath() + path).text().contains("Лис Анна"));
    assertThat(room.grade(anna).incomplete()).isFalse();
    assertThat(staff.get(room.staffPath()).page().select("[data-group] td.number").eachText())
        .startsWith("1", "0", "0", "0");
    Client me = site.as(anna);
    assertThat(me.get("/my").page().select(".tiles").text())
        .isEqualTo("Lab 5 You are excused from this assignment.");
    assertThat(me.get(room.myPath()).page().select("[data-excused]")).hasSize(1);
    assertThat(me.get(room.myPath() + "/sheet").page().select("[data-excused]")).hasSize(1);
    assertThat(me.get(room.myPath() + "/sheet").text()).contains("gives you no grade");
    assertThat(
            Stream.of("/report", "/attempts/1").map(path -> me.get(room.myPath() + path).status()))
        .containsOnly(200);
    assertThat(
            staff.get(room.staffPath() + "/students/" + anna.id()).page().select("[data-excused]"))
        .hasSize(1);
  }

  @Test
  void whenEveryoneIsExcusedTheNextStepIsNotToAddStudents() {
    site.wiring().students().setRemoved(ihor, true);
    excuse();

    assertThat(staff.get(room.staffPath()).page().select("[data-next]").attr("data-next"))
        .isEqualTo("export");
  }
}
