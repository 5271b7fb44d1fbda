package shiftlab.settings;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import shiftlab.part.PartsFixture;
import shiftlab.problem.Exercise;
import shiftlab.problem.FaultyPrograms;
import shiftlab.testing.Classroom;
import shiftlab.testing.Client;

class PartSettingsTest extends PartsFixture {

  @Test
  void thePartsAreOffByDefaultAndThenLeaveTheGradeAlone() {
    assertThat(
            site.wiring()
                .parts()
                .furtherIn(new Classroom(site.wiring(), "other").assignment().grading()))
        .isEmpty();
    room.handIn(student, room.withH(student, 100));
    me.submit(path("conclusion"), Map.of("answer-0", "words"));
    assertThat(room.grade(student).score()).isEqualByComparingTo("52.78");
    onlyTheWorksheet();

    assertThat(room.grade(student).score()).isEqualByComparingTo("95");
    assertThat(room.grade(student).incomplete()).isFalse();
    assertThat(me.get(path("conclusion")).status()).isEqualTo(404);
    assertThat(me.get(room.myPath()).page().select("[data-part]")).isEmpty();
  }

  @Test
  void anAssignmentMayHaveNoWorksheet() {
    room.handIn(student, room.right(student));
    room.switchTheWorksheetOff();
    assertThat(room.grade(student).score()).isNull();
    upload(me, "bracelet", output(me, "bracelet", Exercise.BRACELET, FaultyPrograms.Bug.NONE));

    assertThat(me.get(room.myPath()).text()).contains("12.5 of 100").doesNotContain("orksheet");
    assertThat(me.get(room.myPath() + "/sheet").text()).contains("has no worksheet");
    assertThat(Stream.of("/my", path("comparison")).map(me::get))
        .extracting(Client.Answer::status)
        .containsOnly(200);
    assertThat(me.get(room.myPath() + "/attempts/1").status()).isEqualTo(404);
    assertThat(
            Stream.of(
                    "/students/" + student.id(),
                    "/students/" + student.id() + "/report",
                    "/insight",
                    "/export/json",
                    "/export/csv")
                .map(page -> staff.get(room.staffPath() + page)))
        .extracting(Client.Answer::status)
        .containsOnly(200);
  }

  @Test
  void aSheetThatIsSentJustAfterItWasSwitchedOffComesBackAsTyped() {
    Client.Answer sheet = me.get(room.myPath() + "/sheet");
    room.switchTheWorksheetOff();

    Client.Answer refused = me.submit(sheet, Map.of("h", "4242"));

    assertThat(refused.status()).isEqualTo(403);
    assertThat(refused.page().select("[name=h]").val()).isEqualTo("4242");
    assertThat(room.attempts(student)).isEmpty();
  }

  @Test
  void nothingIsShownBeforeOpening() {
    site.clock().advance(Duration.ofDays(-1));
    assertThat(
            Stream.of("program", "program/input", "comparison", "questions")
                .map(this::path)
                .map(me::get))
        .extracting(Client.Answer::status)
        .containsOnly(403);
  }

  @Test
  void anAssignmentWithOnlyADraftOrAnOralMarkIsNotDeleted() {
    staff.submit(
        room.staffPath() + "/oral?part=conclusion&student=" + student.id(), Map.of("mark", "9"));
    assertThat(site.wiring().assignments().deleteIfUnused(room.assignment())).isFalse();
    staff.submit(
        room.staffPath() + "/oral?part=conclusion&student=" + student.id(), Map.of("remove", ""));
    me.send(path("conclusion") + "/draft", Map.of("answer-0", "words"));
    assertThat(site.wiring().assignments().deleteIfUnused(room.assignment())).isFalse();
  }

  @Test
  void oneStudentsGradeAgreesWithTheWholeClasssAndTheExportHoldsEveryVersion() throws IOException {
    upload(me, "program", output(me, "program", Exercise.KMP, FaultyPrograms.Bug.NONE));
    me.submit(path("comparison"), Map.of("naive", "999", "rabin-karp", "998", "kmp", "997"));
    me.submit(path("questions"), Map.of("answer-1", "first", "answer-2", "two"));
    mark(student, 2, 1, "4");
    me.submit(path("questions"), Map.of("answer-1", "second"));

    assertThat(site.wiring().grades().of(room.assignment()))
        .containsExactly(room.grade(student), room.grade(classmate));
    assertThat(staff.get(room.staffPath()).page().select(".progress tbody").text())
        .startsWith("КН-21 2 1 1 1 ");
    JsonNode json =
        new ObjectMapper()
            .readTree(staff.get(room.staffPath() + "/export/json").body())
            .at("/students/0/furtherParts");
    assertThat(json.at("/0/attempts/0/run/source").asText()).isEqualTo(SOURCE);
    assertThat(json.at("/1/attempts/0/counts/counts/2/given").asInt()).isEqualTo(997);
    assertThat(json.at("/2/attempts").findValuesAsText("text"))
        .containsExactly("first", "two", "second", "two");
    assertThat(json.at("/2/attempts/1/answers/1/mark").asInt()).isEqualTo(4);
    assertThat(json.at("/2/draft/1").asText()).isEqualTo("second");
  }

  @Test
  void theGradebookTheSubmissionViewAndTheSpreadsheetShowTheParts() {
    upload(me, "program", output(me, "program", Exercise.KMP, FaultyPrograms.Bug.NONE));
    me.submit(path("conclusion"), Map.of("answer-0", "my <b>words</b>"));
    assertThat(staff.get(room.staffPath() + "/gradebook").text())
        .contains("Program", "Conclusion", "?");
    assertThat(staff.get(room.staffPath() + "/students/" + student.id()).text())
        .contains("Cases passed: 24 of 24", "print('<b>x</b>')", "my <b>words</b>");
    assertThat(staff.get(room.staffPath() + "/export/csv").body())
        .contains("part_program,part_comparison", "incomplete");
  }
}
