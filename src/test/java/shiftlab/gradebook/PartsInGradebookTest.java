package shiftlab.gradebook;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import shiftlab.part.PartsFixture;
import shiftlab.problem.Exercise;
import shiftlab.problem.FaultyPrograms;

/** The further parts on the instructor's pages and in the exports. */
class PartsInGradebookTest extends PartsFixture {
  private final String submission = room.staffPath() + "/students/" + student.id();

  private void handInAProblemAndAConclusion() {
    upload(me, "bracelet", output(me, "bracelet", Exercise.BRACELET, FaultyPrograms.Bug.NONE));
    me.submit(path("conclusion"), Map.of("answer-0", "KMP never looks back"));
  }

  @Test
  void anUnmarkedPartLeavesTheGradeIncompleteEverywhere() throws IOException {
    handInAProblemAndAConclusion();

    Document gradebook = staff.get(room.staffPath() + "/gradebook?show=incomplete").page();
    assertThat(gradebook.select("tbody tr").eachText())
        .singleElement()
        .asString()
        .contains("5.56? — — — — ? — 5.56 — — —");
    assertThat(staff.get(submission).text()).contains("KMP never looks back", "print('<b>x</b>')");
    assertThat(staff.get(room.staffPath() + "/export").text())
        .contains("await a mark or the defence: 1");
    assertThat(staff.get(room.staffPath() + "/export/csv").body())
        .contains("part_bracelet", ",5.56,incomplete,");
    JsonNode students =
        new ObjectMapper()
            .readTree(staff.get(room.staffPath() + "/export/json").body())
            .get("students");
    assertThat(students.at("/0/furtherParts/0/attempts/0/answers/0/text").asText())
        .isEqualTo("KMP never looks back");
    assertThat(students.at("/0/furtherParts/1/attempts/0/run/source").asText()).isEqualTo(SOURCE);
    assertThat(students.at("/1/furtherParts")).hasToString("[]");
  }

  @Test
  void anAssignmentWithoutTheWorksheetHasAllThePages() {
    room.handIn(student, room.right(student));
    room.switchTheWorksheetOff();
    handInAProblemAndAConclusion();
    staff.submit(submission + "/override/conclusion", Map.of("value", "6", "reason", "Heard it"));

    assertThat(staff.get(submission).page().select("[data-points]").text()).isEqualTo("20 of 100");
    assertThat(staff.get(room.staffPath() + "/students/" + classmate.id()).text())
        .contains("not started")
        .doesNotContain("No worksheet");
    assertThat(
            staff
                .get(room.staffPath() + "/insight")
                .page()
                .select("[data-figure]")
                .eachAttr("data-figure"))
        .containsExactly("scores", "parts");
    assertThat(staff.get(room.staffPath() + "/export/json").status()).isEqualTo(200);
  }

  @Test
  void theLogNamesMarksAndQuestions() {
    handInAProblemAndAConclusion();
    mark(student, 0, 1, "2");
    staff.submit(room.staffPath() + "/questions", Map.of("question-2", "1.50", "model-2", "true"));

    assertThat(staff.get(room.staffPath() + "/log").text())
        .contains(
            "Mark out of 10 — Conclusion: — → 2",
            "Setting — Question 2:",
            "→ 1.50",
            "Question 2, model answer:",
            "→ true");
  }

  @Test
  void aMarkedAttemptStillShowsWhileTheNextAwaitsItsMark() {
    me.submit(path("conclusion"), Map.of("answer-0", "KMP wins"));
    mark(student, 0, 1, "10");
    assertThat(staff.get(room.staffPath() + "/export/canvas").body()).contains("5.56");

    me.submit(path("conclusion"), Map.of("answer-0", "KMP wins."));

    assertThat(staff.get(room.staffPath() + "/export/csv").body()).contains("5.56", "incomplete");
    assertThat(staff.get(room.staffPath() + "/gradebook").text()).contains("5.56?");
    assertThat(staff.get(room.staffPath() + "/marking/0").text()).contains("Not marked: 1 of 1");
  }
}
