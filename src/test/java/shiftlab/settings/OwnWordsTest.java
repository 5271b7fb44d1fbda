package shiftlab.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shiftlab.account.Student;
import shiftlab.assignment.Settings;
import shiftlab.part.PartsFixture;
import shiftlab.problem.Exercise;
import shiftlab.problem.FaultyPrograms;
import shiftlab.testing.Client;

/** The instructions, who programs what, and the page that the counts share with the conclusion. */
class OwnWordsTest extends PartsFixture {
  private Element instructions(String query) {
    return me.get(room.myPath() + query).page().expectFirst("[data-instructions]");
  }

  private String programOf(Student whose) {
    return site.as(whose).get(path("program")).page().select("h1").text();
  }

  @Test
  void theUsualTaskFollowsThePartsAndTheReadersLanguage() {
    room.weigh(0, "bracelet", "signature", "passwords", "desert");
    assertThat(instructions("").wholeText().strip().lines().map(line -> line.split(" ", 2)[0]))
        .containsSubsequence("2.", "3.", "4.", "5.", "Answer");
    assertThat(me.get(room.myPath()).text())
        .containsSubsequence("The aim is", "1. Take", "Deadline");

    onlyTheWorksheet();
    assertThat(instructions("?lang=uk").text())
        .startsWith("Мета роботи")
        .contains("3. Знайти")
        .doesNotContain("4.");
  }

  @Test
  void ownInstructionsAreTextWithParagraphsAndLinksOnThePageAndInTheReport() {
    set(
        Map.of(
            "instructions",
            " Мета: <b>x</b> {f[k]}\r\nДругий рядок\r\n \r\nДив. (https://example.edu/a?b=1&c=\"2\"), https://example.edu/wiki/КМП_(алгоритм). javascript:alert(1)"));

    for (Element shown :
        List.of(
            instructions("?lang=en"),
            me.get(room.myPath() + "/report").page().expectFirst("[data-section=task]"))) {
      assertThat(shown.select("p.as-typed"))
          .hasSize(2)
          .first()
          .extracting(Element::wholeText)
          .isEqualTo("Мета: <b>x</b> {f[k]}\nДругий рядок");
      assertThat(shown.select("a").eachAttr("href"))
          .containsExactly(
              "https://example.edu/a?b=1&c=", "https://example.edu/wiki/КМП_(алгоритм)");
      assertThat(shown.text()).doesNotContain("The aim is");
    }
    assertThat(me.get(room.myPath()).page().select("[data-part=program] strong").text())
        .isEqualTo("Program");
  }

  @Test
  void theLongestInstructionsAreShownAndLongerOnesComeBack() {
    String longest = "https://" + "a.".repeat(2495) + "ua";
    set(Map.of("instructions", longest));
    assertThat(instructions("").select("a").attr("href")).isEqualTo(longest);

    Client.Answer refused =
        staff.submit(room.staffPath() + "/settings", Map.of("instructions", longest + "!"));
    assertThat(refused.status()).isEqualTo(422);
    assertThat(refused.form()).containsEntry("instructions", longest + "!");
  }

  @Test
  void aCopyHasTheSameTerms() {
    set(Map.of("instructions", "Made up", "table", "sentinel", "programs", "kmp"));

    staff.submit(room.staffPath() + "/copy", Map.of("title", "Copy"));

    Settings copy = site.wiring().assignments().find(2).orElseThrow().settings();
    assertThat(copy.instructions()).isEqualTo("Made up");
    assertThat(copy.tasks()).isEqualTo(room.assignment().settings().tasks());
  }

  @ParameterizedTest
  @CsvSource({
    "even-rabin-karp, Knuth, Rabin",
    "odd-rabin-karp, Rabin, Knuth",
    "rabin-karp, Rabin, Rabin",
    "kmp, Knuth, Knuth"
  })
  void theInstructorChoosesWhoProgramsWhat(String rule, String odd, String even) {
    set(Map.of("programs", rule));

    assertThat(programOf(student)).contains(odd);
    assertThat(programOf(classmate)).contains(even);
  }

  @Test
  void anotherRuleReachesThoseWhoHaveBegunOnlyWithNewTasks() {
    Student idle = room.enrol("Вигадана Ірина", 3);
    programOf(idle);
    upload(me, "program", output(me, "program", Exercise.KMP, FaultyPrograms.Bug.NONE));

    set(Map.of("programs", "rabin-karp"));
    assertThat(programOf(idle)).contains("Knuth");
    set(Map.of("redeal", "on"));

    assertThat(programOf(idle)).contains("Rabin");
    assertThat(programOf(student)).contains("Knuth");
  }

  @Test
  void bothAddressesShowTheCountsAndTheConclusionAndEachPostIsForOne() {
    me.send(path("conclusion"), Map.of("answer-0", "A draft", "action", "save"));

    Client.Answer refused = me.submit(path("comparison"), Map.of("naive", "many", "ask", ""));

    for (Client.Answer page :
        List.of(me.get(path("comparison")), me.get(path("conclusion")), refused)) {
      assertThat(page.page().select("h1").text()).isEqualTo("Comparing the algorithms");
      assertThat(page.page().select("main form").eachAttr("action"))
          .containsExactly(path("comparison"), path("conclusion"));
      assertThat(page.page().select("[name=answer-0]").text()).isEqualTo("A draft");
      assertThat(page.page().select("[id]").eachAttr("id")).doesNotHaveDuplicates();
    }
    assertThat(refused.page().select(".confirm:not([hidden])").eachAttr("id"))
        .containsExactly("confirm-comparison");
    assertThat(me.get(room.myPath()).page().select("[data-part=comparison] [data-of-part]"))
        .hasSize(2);

    room.weigh(0, "comparison");
    assertThat(me.get(path("conclusion")).page().select("main form")).hasSize(1);
  }
}
