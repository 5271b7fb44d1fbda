package shiftlab.insight;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import shiftlab.account.Student;
import shiftlab.assignment.Settings;
import shiftlab.grade.Overrides;
import shiftlab.marking.Half;
import shiftlab.marking.SheetSection;
import shiftlab.marking.diagnosis.Mistake;
import shiftlab.marking.simulation.SimulatedStudent;
import shiftlab.search.Solution;
import shiftlab.testing.Classroom;
import shiftlab.testing.Client;
import shiftlab.testing.Sheets;
import shiftlab.testing.TestSite;

class InsightTest {
  private final TestSite site = new TestSite();
  private final Classroom room = new Classroom(site.wiring());
  private final Client staff = site.as(room.instructor());
  private final String path = room.staffPath() + "/insight";

  @AfterEach
  void stop() {
    site.close();
  }

  private Student with(String name, Mistake mistake) {
    Student student = room.enrol(name, 1);
    Solution solution = room.solution(student);
    room.handIn(
        student,
        Sheets.fields(SimulatedStudent.withMistake(solution.task(), solution.coding(), mistake)));
    return student;
  }

  private static List<String> rows(Document page, String figure) {
    return page.select("[data-figure=" + figure + "] tbody tr").eachText();
  }

  @Test
  void mistakesAreRankedByStudentsAndLeadToThem() {
    Student corrected = with("Corrected", Mistake.TABLE_MINUS_ONE);
    room.handIn(corrected, room.right(corrected));
    Student twice = with("Twice", Mistake.TABLE_MINUS_ONE);
    room.handIn(
        twice, Client.with(site.as(twice).get(room.myPath() + "/sheet").form(), Map.of("h", "")));
    with("Other", Mistake.H_POWER_M);
    site.wiring().students().setRemoved(with("Removed", Mistake.H_POWER_M), true);

    Document page = staff.get(path).page();
    assertThat(page.select("[data-mistake]").eachAttr("data-mistake"))
        .containsExactly("table-minus-one", "h-power-m");
    assertThat(page.select("[data-mistake=table-minus-one] td").eachText())
        .containsExactly("2", "2", "1", "Corrected");
    assertThat(page.select("[data-mistake=h-power-m] td").eachText()).startsWith("1");
    Document detail = staff.get(page.select("[data-mistake] th a").attr("href")).page();
    assertThat(detail.select("[data-students] tbody tr").eachText())
        .containsExactly("Corrected КН-21 1 no", "Twice КН-21 1 yes");
    assertThat(detail.select("[data-divergence]").attr("data-divergence")).isEqualTo("f.1");
    assertThat(staff.get(room.staffPath() + "/export/json").body())
        .contains(
            "\"diagnoses\":[{\"id\":\"table-minus-one\",\"kind\":\"notation\",\"confidence\":\"sure\"}");
  }

  @Test
  void aMistakeThatIsSureForOneRanksAboveOneThatIsDoubtfulForMany() {
    with("Sure", Mistake.TABLE_MINUS_ONE);
    for (int i = 0; i < 3; i++) {
      Student guesser = room.enrol("Guesser " + i, 1);
      // 10¹⁰ mod 13, which a guess hits once in 13 times.
      room.handIn(guesser, room.withH(guesser, 3));
    }

    Document page = staff.get(path).page();

    assertThat(page.select("[data-mistake]").eachAttr("data-mistake"))
        .containsExactly("table-minus-one", "h-power-m");
    assertThat(page.select("[data-mistake=h-power-m] td").eachText()).startsWith("3", "0");
  }

  @Test
  void anOutdatedDigestIsWorkedOutAgain() {
    with("Student", Mistake.TABLE_MINUS_ONE);
    String fresh = staff.get(path).text();

    site.wiring()
        .database()
        .update(
            "UPDATE part_attempt SET credit = substr(credit, 1, instr(credit, ':') - 1) || '0:|'");

    assertThat(staff.get(path).text()).contains("Student").isEqualTo(fresh);
  }

  @Test
  void theTablesHoldTheNumbersThatTheChartsDraw() {
    Student improved = room.enrol("Improved", 1);
    room.handIn(improved, room.withH(improved, 100));
    room.handIn(improved, room.right(improved));
    Student weak = room.enrol("Weak", 2);
    room.handIn(weak, Map.of("p", room.right(weak).get("p")));
    room.enrol("Absent", 3);

    Document page = staff.get(path).page();

    assertThat(rows(page, "scores"))
        .hasSize(10)
        .contains("from 0, below 10 0", "from 10, below 20 1", "90 or more 1");
    assertThat(page.select("[data-figure=scores] desc").text())
        .isEqualTo("Grades: 2. Mean 55, median 55, lowest 10, highest 100.");
    assertThat(rows(page, "parts"))
        .startsWith("Multiplier h 0 2 50 2", "Pattern hash p 100 2 100 2");
    assertThat(page.select("[data-figure=parts] rect.main").eachAttr("width"))
        .startsWith("43.0%", "86.0%");
    assertThat(rows(page, "f")).startsWith("prefix function f[1] 50 2 50 2");
    assertThat(rows(page, "variants"))
        .containsExactly("Variant 1 95 1 100 1", "Variant 2 10 1 10 1");
    assertThat(page.select("[data-fairness]").text()).startsWith("No variant has three students");
    assertThat(page.select("[data-figure=f] desc").text()).startsWith("Lowest");
    assertThat(page.select("svg"))
        .allMatch(chart -> chart.attr("role").equals("img") && !chart.attr("aria-label").isEmpty());
  }

  @Test
  void aVariantFarBelowTheOthersIsNamed() {
    for (int i = 0; i < 24; i++) {
      Student student = room.enrol("Student " + i, i % 6 + 1);
      room.handIn(student, student.number() == 4 ? Map.of("h", "100") : room.right(student));
    }

    assertThat(staff.get(path).page().select("[data-fairness]").text()).endsWith("explain: 4.");
  }

  @Test
  void anEmptyGroupAndAGradeWithoutASheetShowNoBrokenChart() {
    Student student = room.enrol("Student", 1);
    assertThat(staff.get(path).text()).contains("nothing to show");
    assertThat(staff.get(path + "/h-power-m").text()).contains("Students who made it: 0");

    room.override(student, Overrides.TOTAL, BigFraction.ONE, "Oral");

    assertThat(staff.get(path).body()).contains("Grades: 1.").doesNotContain("NaN");
    assertThat(staff.get(path + "?group=other").text()).contains("nothing to show");
  }

  @Test
  void personalVariantsGetNoMeanByNumber() {
    with("Student", Mistake.TABLE_MINUS_ONE);
    assertThat(rows(staff.get(path).page(), "variants")).hasSize(1);

    staff.submit(room.staffPath() + "/settings", Map.of("set", Settings.Tasks.PERSONAL));

    assertThat(rows(staff.get(path).page(), "variants")).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(Half.class)
  void aListedMistakeHasItsExampleThoughAHalfIsSwitchedOff(Half off) {
    with("Other", Mistake.H_POWER_M);
    switchOff(section -> section.half() == off);

    assertThat(
            staff
                .get(path + "/h-power-m")
                .page()
                .select("[data-divergence]")
                .attr("data-divergence"))
        .isEqualTo("h");
  }

  @Test
  void staffStillSeeTheSheetsOfAWorksheetThatIsSwitchedOff() {
    Student student = with("Other", Mistake.H_POWER_M);
    room.weigh(10, "conclusion");
    switchOff(section -> true);

    for (String page :
        List.of(
            path + "/h-power-m", room.staffPath() + "/students/" + student.id() + "?attempt=1")) {
      assertThat(staff.get(page).page().select("[data-diagnosis]").eachAttr("data-diagnosis"))
          .as(page)
          .contains("h-power-m");
    }
  }

  private void switchOff(Predicate<SheetSection> which) {
    room.weigh(
        0,
        Stream.of(SheetSection.values())
            .filter(which)
            .map(SheetSection::id)
            .toArray(String[]::new));
  }
}
