package shiftlab.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shiftlab.attempt.ServedTask;
import shiftlab.http.Language;
import shiftlab.http.Messages;
import shiftlab.part.PartsFixture;
import shiftlab.problem.Exercise;
import shiftlab.problem.FaultyPrograms;
import shiftlab.testing.Client;

class LabReportTest extends PartsFixture {
  private static final Messages ENGLISH = Messages.in(Language.EN);

  private Document own() {
    return me.get(room.myPath() + "/report").page();
  }

  private Document marked() {
    return staff.get(room.staffPath() + "/students/" + student.id() + "/report").page();
  }

  private static String section(Document report, String id) {
    return report.select("[data-section=" + id + "]").text();
  }

  private static List<String> sections(Document report) {
    return report.select("[data-section]").eachAttr("data-section");
  }

  private static String cell(Document report, String name) {
    return report.select("[data-cell=" + name + "]").text();
  }

  private void markAnswer(int question, int mark, String note) {
    room.mark(student, question, 1, BigDecimal.valueOf(mark), note);
  }

  /** A wrong h, no p and a trace of one row; wrong counts; a faulty program; two answers. */
  private void handInFaultyWork() {
    Map<String, String> sheet = room.withH(student, 777);
    sheet.keySet().removeIf(name -> name.matches("p|trace\\.(?!1\\.).*"));
    room.handIn(student, sheet);
    upload(me, "program", output(me, "program", Exercise.KMP, FaultyPrograms.Bug.MISSED_OVERLAPS));
    me.send(path("comparison"), Map.of("naive", "901", "rabin-karp", "902", "kmp", "903"));
    me.send(path("questions"), Map.of("answer-1", "Мій <i>текст</i>", "answer-2", "Другий"));
    markAnswer(1, 5, "Замало");
  }

  @ParameterizedTest
  @ValueSource(strings = {"score", "hints", "full"})
  void aStudentsCopyHasTheirOwnWorkAndNothingThatALevelHides(String level) {
    set(Map.of("feedback", level));
    handInFaultyWork();

    Document report = own();

    assertThat(cell(report, "h")).isEqualTo("777");
    assertThat(cell(report, "p")).isEqualTo("—");
    assertThat(report.select(".trace tbody tr")).hasSize(1);
    assertThat(report.select("[data-section=comparison] td").eachText())
        .containsExactly("901", "902", "903");
    assertThat(report.selectFirst("[data-section=program] code").wholeText()).isEqualTo(SOURCE);
    assertThat(section(report, "program")).containsPattern("\\d+ of \\d+");
    assertThat(section(report, "questions")).contains("Мій <i>текст</i>", "Другий");
    assertThat(report.select("article").select(".sign, .tag, .remark, input, [data-mark]"))
        .isEmpty();
    assertThat(report.text())
        .doesNotContain(ENGLISH.get("learn.control.terms.answer"), "Замало", "Points");
    String before = report.select("article").html();
    close();
    assertThat(own().select("article").html()).isEqualTo(before);
  }

  @Test
  void theStaffsCopyHasTheMarksInTheAssignmentsPoints() {
    room.outOf(36);
    handInFaultyWork();
    site.wiring().adjustments().comment(room.teaching(), student, "Охайно");
    room.override(student, "desert", BigFraction.of(1, 4), "Показано на парі");

    Document report = marked();

    assertThat(report.select("[data-cell=h] + .sign").text()).isEqualTo("wrong");
    assertThat(report.select("[data-cell=p] + .sign").text()).isEqualTo("blank");
    assertThat(report.select("[data-section=comparison] .tag").eachText()).containsOnly("wrong");
    assertThat(section(report, "questions"))
        .contains("Points: 0.17 of 0.33.", "Замало", "Not marked yet.");
    assertThat(report.select("[data-mark=table] td").text()).isEqualTo("4 of 4");
    assertThat(report.select("[data-mark=desert] td").text()).isEqualTo("0.5 of 2 set by hand");
    assertThat(report.select("[data-mark=bracelet] td").text()).isEqualTo("— of 2 not handed in");
    assertThat(report.select("[data-mark=total] td").text())
        .isEqualTo(ENGLISH.outOf(room.grade(student).points(), BigDecimal.valueOf(36)));
    assertThat(section(report, "marks")).contains("Охайно", "Показано на парі", "not final");
    assertThat(report.text()).doesNotContain(ENGLISH.get("learn.control.terms.answer"));
  }

  @Test
  void theAttemptThatCountsIsShownOrElseTheLastAndNeverADraft() {
    room.handIn(student, room.right(student));
    room.handIn(student, room.withH(student, 777));
    me.send(path("conclusion"), Map.of("answer-0", "Перший"));
    me.send(path("conclusion"), Map.of("answer-0", "Другий"));
    me.send(path("conclusion"), Map.of("answer-0", "Чернетка", "action", "save"));

    assertThat(cell(own(), "h")).isEqualTo(room.right(student).get("h"));
    assertThat(section(own(), "conclusion")).contains("Attempt 2", "Другий");
    assertThat(own().text()).doesNotContain("Чернетка");

    markAnswer(0, 9, "");
    assertThat(section(own(), "conclusion")).contains("Attempt 1", "Перший");

    set(Map.of("counted", "last"));
    assertThat(cell(own(), "h")).isEqualTo("777");
  }

  @Test
  void partsThatAreOnSayThatTheyAreNotHandedInAndTheOthersAreLeftOut() {
    room.markOrally(student, "questions", BigDecimal.TEN);
    upload(me, "desert", output(me, "desert", Exercise.DESERT, FaultyPrograms.Bug.NONE));
    room.weigh(0, "desert", "signature", "passwords");

    Document report = own();

    assertThat(sections(report))
        .containsExactly(
            "task", "sheet", "program", "bracelet", "comparison", "conclusion", "questions");
    for (String part : List.of("sheet", "program", "bracelet", "comparison", "conclusion")) {
      assertThat(section(report, part)).endsWith("This part has not been handed in.");
    }
    assertThat(section(report, "questions")).endsWith("This part was marked on a spoken answer.");
    assertThat(marked().select("[data-mark=questions]").text()).contains("spoken answer");
  }

  @Test
  void aHalfOrAWorksheetThatIsOffIsLeftOut() {
    room.handIn(student, room.right(student));
    set(Map.of("points-kmp", ""));
    assertThat(sections(own())).contains("rabin-karp").doesNotContain("kmp");

    set(Map.of("points-rabin-karp", "0", "weight-comparison", "0"));
    assertThat(sections(own())).doesNotContain("rabin-karp", "sheet");
    assertThat(own().text()).doesNotContain(room.solution(student).task().text().toString());
  }

  @Test
  void theTaskIsTheOneThatTheTablesWereWorkedFor() {
    room.handIn(student, room.right(student));
    String text = room.solution(student).task().text().toString();
    ServedTask other = site.wiring().tasks().taskOf(room.assignment(), classmate);
    site.wiring().tasks().give(room.assignment(), student, other);

    assertThat(section(own(), "task")).contains(text, "variant 1, which has since been replaced");
  }

  @Test
  void nothingIsShownBeforeTheOpeningAndOnlyTheStudentsLookFixesTheTask() {
    String text = room.solution(student).task().text().toString();
    var opens = room.assignment().settings().schedule().opens();
    site.clock().set(opens.minus(Duration.ofHours(1)));

    Client.Answer early = me.get(room.myPath() + "/report");

    assertThat(early.status()).isEqualTo(403);
    assertThat(early.body()).doesNotContain(text);
    assertThat(section(marked(), "task")).contains(text);
    assertThat(room.grade(student).opened()).isFalse();

    site.clock().set(opens);
    assertThat(section(own(), "task")).contains(text);
    assertThat(room.grade(student).opened()).isTrue();
  }
}
