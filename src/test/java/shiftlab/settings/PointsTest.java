package shiftlab.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shiftlab.assignment.Grading;
import shiftlab.grade.Change;
import shiftlab.grade.Overrides;
import shiftlab.part.PartsFixture;
import shiftlab.testing.Client;

/** Points are typed beside each task, and add up to the total. */
class PointsTest extends PartsFixture {
  private final String settings = room.staffPath() + "/settings";

  private String worth(Grading grading, String... lines) {
    return Stream.of(lines)
        .map(line -> Change.plain(grading.worth(line).most()))
        .collect(Collectors.joining(" "));
  }

  private String sum() {
    return me.get(room.myPath()).page().select("[data-sum]").text();
  }

  private Grading created(String query) {
    staff.submit(room.coursePath() + "/new-assignment" + query, Map.of());
    return site.wiring().assignments().find(2).orElseThrow().grading();
  }

  @Test
  void aNewAssignmentIsTheWorksheetAsEver() {
    assertThat(created("")).isEqualTo(Grading.DEFAULT);
  }

  @Test
  void theWholeLabHasRoundPointsUnderTheHandoutsNumbers() {
    Document form = staff.get(room.coursePath() + "/new-assignment?start=whole-lab").page();
    Grading grading = created("?start=whole-lab");

    assertThat(form.select("fieldset .field:has([name^=points-])"))
        .extracting(field -> field.text() + " " + field.select("input").val())
        .containsExactly(
            "1–2. Rabin–Karp by hand 2",
            "3. KMP by hand 2",
            "4. Program 2",
            "5. Counts and conclusion 1",
            "Control questions 1",
            "Defence or quiz 2");
    assertThat(form.select("details:not([open]) [name^=points-]")).hasSize(4);
    assertThat(grading.points()).isEqualByComparingTo("10");
    assertThat(
            worth(
                grading,
                "h",
                "hashes",
                "table",
                "program",
                "comparison",
                "conclusion",
                "questions",
                "defence",
                "desert"))
        .isEqualTo("0.2 1 0.8 2 0.5 0.5 1 2 0");
    assertThat(staff.get("/assignments/2/settings").form())
        .containsEntry("weight-hashes", "25")
        .containsEntry("weight-conclusion", "10");
  }

  @ParameterizedTest
  @CsvSource({"10, 7", "8, 999", "100, 13", "1, 10"})
  void aStoredAssignmentIsUnchangedBySavingItsForm(int points, int weight) {
    room.weigh(weight, "program", "h", "conclusion");
    room.outOf(points);
    Grading before = room.assignment().grading();

    for (String language : List.of("?lang=uk", "?lang=en")) {
      assertThat(staff.submit(settings + language, Map.of()).path()).isEqualTo(room.staffPath());
    }
    staff.send(settings, Map.of("title", "A script that knows no points"));

    assertThat(room.assignment().grading()).isEqualTo(before);
    assertThat(site.wiring().log().of(room.assignment()))
        .extracting(entry -> entry.change().subject())
        .containsExactly("title");
  }

  @Test
  void aWeightMovesPointsOnlyWithinItsTask() {
    room.outOf(10);
    BigFraction program = room.assignment().grading().worth("program").exact();

    set(Map.of("weight-h", "7"));

    Grading grading = room.assignment().grading();
    assertThat(grading.points()).isEqualByComparingTo("10");
    assertThat(grading.worth("program").exact()).isEqualTo(program);
    assertThat(grading.worth("h").exact())
        .isEqualTo(program.multiply(5).multiply(BigFraction.of(7, 52)));
    assertThat(staff.get(settings).form())
        .containsEntry("weight-h", "7")
        .containsEntry("weight-p", "10");
  }

  @Test
  void typedPointsAreKeptExactlyAndLogged() {
    onlyTheWorksheet();

    set(
        Map.of(
            "points-rabin-karp",
            "1,5",
            "points-kmp",
            "2.25",
            "points-desert",
            "0.33",
            "pass-mark",
            "4"));

    assertThat(room.assignment().grading().points()).isEqualByComparingTo("4.08");
    assertThat(staff.get(settings).form())
        .containsAllEntriesOf(
            Map.of(
                "points-rabin-karp",
                "1.5",
                "points-kmp",
                "2.25",
                "points-desert",
                "0.33",
                "points-program",
                "",
                "weight-h",
                "5"));
    assertThat(staff.get(settings).page().select("details [name=points-desert]")).isEmpty();
    assertThat(staff.get(room.staffPath() + "/log").text())
        .contains("points for “KMP”: 50 → 2.25", "Total: 100 → 4.08");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      points-kmp=&points-rabin-karp=0                        | add up to between 0.1 and 1000
      points-kmp=951                                         | add up to between 0.1 and 1000
      points-kmp=-1                                          | from 0 to 1000
      points-kmp=5&pass-mark=56                              | from 0 to 55
      weight-table=0&weight-trace=0&weight-kmpAnswer=0       | at least one of its weights
      points=10                                              | follows from other fields
      points-kmp=1.0001&weight-h=952&weight-table=961        | rounder points or weights
      """)
  void whatCannotBeStoredIsRefusedWithTheCause(String fields, String cause) {
    onlyTheWorksheet();
    Grading before = room.assignment().grading();

    assertThat(
            staff
                .submit(
                    settings,
                    Stream.of(fields.split("&"))
                        .map(pair -> pair.split("=", 2))
                        .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])))
                .text())
        .contains(cause);
    assertThat(room.assignment().grading()).isEqualTo(before);
  }

  @Test
  void oneLineShowsHowPartsLatenessAndRoundingGiveTheGrade() {
    onlyTheWorksheet();
    set(
        Map.of(
            "points-rabin-karp",
            "2",
            "points-kmp",
            "3",
            "points-questions",
            "1",
            "points-program",
            "2",
            "rounding",
            "halves"));
    assertThat(sum()).isEmpty();
    room.markOrally(student, "questions", BigDecimal.valueOf(7));
    passTheDeadline();
    room.handIn(student, room.withH(student, 100));
    Client later = site.as(student);

    assertThat(later.get(room.myPath()).page().select("[data-sum]").text())
        .isEqualTo(
            "Rabin–Karp 1.8 × 0.8 (late) + KMP 3 × 0.8 (late) + Program 0 + Control questions 0.7 = 4.54, rounded to half a point: 4.5");

    room.override(student, Overrides.TOTAL, BigFraction.ONE, "Made up");
    assertThat(later.get(room.myPath()).page().select("[data-sum]")).isEmpty();
  }

  @Test
  void termsThatAreRoundedSayThatTheyOnlyNearlyAddUp() {
    onlyTheWorksheet();
    room.weigh(50, "questions");
    room.handIn(student, room.right(student));

    assertThat(sum()).isEqualTo("Rabin–Karp 33.33 + KMP 33.33 + Control questions 0 ≈ 66.67");
  }
}
