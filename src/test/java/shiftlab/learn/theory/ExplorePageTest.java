package shiftlab.learn.theory;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shiftlab.testing.Classroom;
import shiftlab.testing.Client;
import shiftlab.testing.TestSite;

class ExplorePageTest {
  private static final TestSite SITE = new TestSite();
  private static final Classroom GRADING = new Classroom(SITE.wiring());
  private final Client free = SITE.as(GRADING.instructor());
  private final Client student = SITE.guest();

  @AfterAll
  static void stop() {
    SITE.close();
  }

  private static String comparisons(Document page) {
    return page.select("[data-costs] .chief td").text();
  }

  @ParameterizedTest
  @CsvSource({
    "ordinary, 30 12 19",
    "naive-worst, 90 0 34",
    "rabin-karp-worst, 90 90 20",
    "all-spurious, 75 75 33",
    "kmp-worst, 38 0 38"
  })
  void theReadyCasesPlayEvenDuringAnAssignment(String id, String counts) {
    Document page = student.get("/explore?case=" + id).page();
    assertThat(comparisons(page)).isEqualTo(counts);
    assertThat(page.select(".player:has(.steps)").eachAttr("data-player"))
        .containsExactly("naive", "rabin-karp", "prefix-table", "kmp");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "all|occurrences: 1, 3. Positions: 2, 4|8 6 6",
        "first|at shift 1, position 2|4 3 4",
        "last|at shift 3, position 4|8 6 6"
      })
  void ownInputIsSearchedForTheChosenOccurrences(String find, String answer, String counts) {
    Document page =
        free.post(
                "/explore",
                Map.of("text", "😀ї ї ї", "pattern", "ї ї", "prime", "1009", "find", find))
            .page();
    assertThat(page.select("[data-answer]").text()).contains(answer);
    assertThat(comparisons(page)).isEqualTo(counts);
  }

  @Test
  void duringAnAssignmentOwnInputIsRefusedWithTheReasonAndKept() {
    for (Client.Answer answer :
        List.of(
            student.post("/explore", Map.of("text", "abab", "pattern", "ba")),
            student.get("/explore?case=ordinary&text=abab&pattern=ba"))) {
      assertThat(answer.status()).isEqualTo(403);
      assertThat(answer.text()).contains("until 22 March 2027, 23:59");
      assertThat(answer.page().select("#text").val()).isEqualTo("abab");
      assertThat(answer.page().select(".player, [data-answer], [data-costs]")).isEmpty();
    }
  }

  @Test
  void duringAnAssignmentAReadyCaseTakesAnotherGoalButNoOtherPrime() {
    Map<String, String> fields = new HashMap<>();
    student
        .get("/explore?case=words")
        .page()
        .select(".entry input")
        .forEach(input -> fields.put(input.attr("name"), input.val()));
    fields.put("find", "last");
    assertThat(student.post("/explore", fields).text()).contains("last occurrence is at shift 19");
    fields.put("prime", "17");
    assertThat(student.post("/explore", fields).status()).isEqualTo(403);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "text|''|at least one letter",
        "text|'a\tb'|Position 2 holds an invisible",
        "pattern|abcabc|(m = 6) is longer",
        "prime|15|Type a prime",
        "prime|99999999999999999999|Type a prime",
        "radix|2|from 3 to 65536",
        "radix|ten|from 3 to 65536"
      })
  void aBadFieldIsNamedAndKept(String field, String typed, String cause) {
    Map<String, String> fields = new HashMap<>(Map.of("text", "abc", "pattern", "b"));
    fields.put(field, typed);
    Client.Answer answer = free.post("/explore", fields);
    assertThat(answer.status()).isEqualTo(422);
    assertThat(answer.page().select("#" + field + "-error").text()).contains(cause);
    assertThat(answer.page().select("#" + field).val()).isEqualTo(typed);
  }

  @Test
  void theLongestTextIsCountedWithoutBeingPlayedAndALongerOneIsRefused() {
    String longest = "a".repeat(ExploreInput.MAX_LETTERS);
    Document page =
        free.post("/explore", Map.of("text", longest, "pattern", "a".repeat(1000))).page();
    assertThat(comparisons(page)).isEqualTo("1001000 1001000 2000");
    assertThat(page.select(".player .notice")).hasSize(4);
    assertThat(free.post("/explore", Map.of("text", longest + "a", "pattern", "a")).text())
        .contains("The limit is 2000 letters, and this has 2001.");
  }

  @Test
  void markupStaysText() {
    Client.Answer answer = free.post("/explore", Map.of("text", "\"><i>x</i>", "pattern", "<i>"));
    assertThat(answer.page().select("main i")).isEmpty();
    assertThat(answer.text()).contains("occurrences: 2.");
  }

  @Test
  void aLetterInTwoPiecesIsOneLetterAndLookAlikesAreExplained() {
    assertThat(free.post("/explore", Map.of("text", "маи\u0306", "pattern", "й")).text())
        .contains("occurrences: 2.");
    assertThat(free.post("/explore", Map.of("text", "сор", "pattern", "cop")).text())
        .contains("does not occur", "mixes Latin and Cyrillic");
  }
}
