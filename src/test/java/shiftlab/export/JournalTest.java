package shiftlab.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static shiftlab.export.AwkwardClass.CYRILLIC;
import static shiftlab.export.AwkwardClass.QUOTED;
import static shiftlab.export.AwkwardClass.scale;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shiftlab.account.Identity;
import shiftlab.assignment.Assignment;
import shiftlab.testing.Classroom;
import shiftlab.testing.Client;

class JournalTest {
  private final AwkwardClass people = new AwkwardClass();
  private final Assignment second = people.assign("=Lab 6", scale(5, 3), "КН-21");

  @BeforeEach
  void grade() {
    people.give(second, people.cyrillic, "total", 50);
  }

  @AfterEach
  void stop() {
    people.close();
  }

  private Client.Answer journal(String rest) {
    return people.staff.get(people.room.coursePath() + "/journal" + rest);
  }

  private ReadableWorkbook workbook() throws IOException {
    return new ReadableWorkbook(new ByteArrayInputStream(journal("/xlsx").response().body()));
  }

  @Test
  void eachGroupHasItsPointsSignsAndTotals() {
    Document page = journal("").page();

    assertThat(page.select(".journal h2").eachText()).containsExactly("КН-21", "КН-22");
    assertThat(page.select("tbody tr").eachText())
        .containsExactly(
            "1 " + CYRILLIC + " 7.5 2.5▼ 10 15",
            "2 " + QUOTED + " 7.6 — 7.6 15",
            "1 =1+1 0 × 0 10",
            "2 Idle Ivan — × — 10");
    assertThat(page.select(".not-passed a").eachAttr("href"))
        .containsExactly("/assignments/" + second.id() + "/students/" + people.cyrillic.id());
    assertThat(page.select(".not-passed span").attr("aria-label")).isEqualTo("below the pass mark");
    assertThat(page.select(".not-assigned a")).isEmpty();
    assertThat(page.select("[data-key]").eachText()).containsOnly("=Lab 6 (pass mark 3)");
  }

  @Test
  void workStaysAfterAMoveToAnotherGroupAndARemovedStudentGoes() {
    people.site.wiring().students().update(people.cyrillic, new Identity("Moved", "", 9, "", ""));
    people.site.wiring().students().setRemoved(people.quoted, true);

    assertThat(journal("").text())
        .contains("no group", "9 Moved 7.5 2.5▼ 10 15")
        .doesNotContain(QUOTED);
  }

  @Test
  void anUnmarkedAnswerLeavesTheGradeAndTheTotalIncomplete() {
    Classroom room = new Classroom(people.site.wiring(), people.room.instructor());
    people
        .site
        .wiring()
        .assignments()
        .update(
            room.assignment(),
            people.settings("Essay", scale(100, 60), Map.of("h", 5, "conclusion", 10)));
    people
        .site
        .as(room.enrol("Writer", 1))
        .submit(room.myPath() + "/parts/conclusion", Map.of("answer-0", "KMP never looks back"));

    assertThat(people.staff.get(room.coursePath() + "/journal").page().select("tbody tr").text())
        .matches("1 Writer 0?\\? 0?\\? 100");
    assertThat(people.staff.get(room.coursePath() + "/journal/csv").body())
        .containsPattern(",incomplete,0?,100,incomplete");
  }

  @Test
  void csvHasNumbersWithAWordBesideEach() {
    assertThat(AwkwardClass.csv(journal("/csv?lang=uk"), ','))
        .extracting(row -> String.join("|", row.subList(5, row.size())))
        .containsExactly(
            "1. Lab 5|1. status|2. =Lab 6|2. status|total|max_points|status",
            "7.5|graded|2.5|not-passed|10|15|graded",
            "7.6|graded||no-grade|7.6|15|graded",
            "0|graded||not-assigned|0|10|graded",
            "|no-grade||not-assigned||10|no-grade");
    List<List<String>> forExcel = AwkwardClass.csv(journal("/csv-excel?lang=uk"), ';');
    assertThat(forExcel.get(1)).containsSequence("7,5", "оцінено", "2,5");
    assertThat(forExcel.get(3)).startsWith("'=1+1");
  }

  @Test
  void theWorkbookHasASheetToSignForEachGroupAndItsPointsAreNumbers() throws IOException {
    try (ReadableWorkbook book = workbook()) {
      List<Row> rows = book.findSheet("КН-21").orElseThrow().read();

      assertThat(rows.get(0).getCellText(3)).isEqualTo("=Lab 6\nof 5");
      assertThat(rows.get(1).getCell(3).asNumber()).isEqualByComparingTo("2.5");
      assertThat(rows.get(1).getCell(4).asNumber()).isEqualByComparingTo("10");
      assertThat(rows.get(2).getCellText(3)).isEqualTo("—");
      assertThat(rows.get(rows.size() - 1).getCellText(0)).contains("Signature", "Date");
      assertThat(book.findSheet("КН-22").orElseThrow().read().get(1).getCellText(3)).isEqualTo("×");
    }
  }

  @Test
  void anyGroupGivesASheetNameThatExcelTakes() throws IOException {
    for (String group : List.of("кн-21", "'a/b'", "history", "x".repeat(49), "x".repeat(50))) {
      people.add("Student", group, 1, "", "");
    }

    try (ReadableWorkbook book = workbook()) {
      assertThat(book.getSheets().map(Sheet::getName).map(String::toUpperCase))
          .hasSize(7)
          .doesNotHaveDuplicates()
          .doesNotContain("HISTORY")
          .allMatch(name -> name.matches("[^'/]{1,31}"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "/csv", "/csv-excel"})
  void aGroupGetsOnlyItsOwn(String format) {
    assertThat(journal(format + "?group=" + URLEncoder.encode("КН-22", UTF_8)).body())
        .contains("Idle Ivan")
        .doesNotContain(CYRILLIC);
    assertThat(journal(format + "?group=none").status()).isEqualTo(404);
  }

  @Test
  void aLongJournalBreaksBetweenGroupsUnlessOneIsTooLong() {
    people
        .site
        .wiring()
        .database()
        .change(() -> IntStream.rangeClosed(1, 450).forEach(n -> people.add("N", "Я", n, "", "")));

    assertThat(List.of(1, 2, 3, 99))
        .map(page -> journal("?page=" + page).page().select("tbody tr").size())
        .containsExactly(4, 400, 50, 50);
    assertThat(journal("").text()).contains("students 1–4 of 454");
    assertThat(AwkwardClass.csv(journal("/csv"), ',')).hasSize(455);
  }

  @Test
  void aCourseWithoutStudentsHasAnEmptyJournal() throws IOException {
    String path = new Classroom(people.site.wiring(), people.room.instructor()).coursePath();

    assertThat(people.staff.get(path + "/journal").text()).contains("Nobody is listed");
    byte[] bytes = people.staff.get(path + "/journal/xlsx").response().body();
    try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(bytes))) {
      assertThat(book.getFirstSheet().read().get(0).getCellText(0)).isEqualTo("Name");
    }
  }
}
