package shiftlab.learn.theory;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shiftlab.marking.Marks;
import shiftlab.marking.Scheme;
import shiftlab.marking.typed.Reading;
import shiftlab.marking.typed.TypedSheet;
import shiftlab.sheet.SheetTask;
import shiftlab.testing.Client;
import shiftlab.testing.TestSite;

class TheoryPagesTest {
  private static final TestSite SITE = new TestSite();
  private final Client guest = SITE.guest();

  @AfterAll
  static void stop() {
    SITE.close();
  }

  @ParameterizedTest
  @ValueSource(strings = {"en", "uk"})
  void nextLeadsThroughEveryPageOfTheIndex(String language) {
    List<String> listed =
        guest.get("/learn?lang=" + language).page().select("main ol a").eachAttr("href");
    List<String> visited = new ArrayList<>();
    String path = "/learn/terms";
    while (!path.isEmpty()) {
      Client.Answer answer = guest.get(path);
      assertThat(answer.status()).as(path).isEqualTo(200);
      assertThat(answer.text()).as(path).doesNotContain("null", "{");
      visited.add(path);
      path = answer.page().select("a[rel=next]").attr("href");
    }
    assertThat(visited).hasSize(Topic.values().length).isEqualTo(listed);
    assertThat(guest.get("/learn/boyer-moore").status()).isEqualTo(404);
  }

  @Test
  void theExamplesShowWhatTheProseSaysOfThem() {
    assertThat(guest.get("/learn/terms").text())
        .contains("abaaba are: aba, a.", "6 − 3 = 3", "Shift 3, position 4", "Shift 6, position 7");
    assertThat(guest.get("/learn/rabin-karp").text())
        .contains("= −58 mod 13 = 7", "−58 + 5·13 = 7", "letters differ: 1.");
    assertThat(guest.get("/learn/prefix-function").text())
        .contains("Take k = f[8] = 5", "Take k = f[5] = 2", "Take k = f[2] = 1");
    assertThat(guest.get("/learn/kmp").text()).contains("1 + 4 − 1 = 4");
  }

  @Test
  void onePatternIsShownInEveryConvention() {
    assertThat(guest.get("/learn/conventions").page().select(".convention .chief").eachText())
        .containsExactly(
            "Value 0 0 1 2 3 0 1",
            "Value 0 0 1 2 3 0 1",
            "Value −1 0 0 1 2 3 0 1",
            "Value −1 −1 0 1 2 −1 0",
            "Value −1 0 −1 0 −1 3 −1 1",
            "Value 0 1 1 2 3 4 1");
  }

  @Test
  void theFinishedSheetEarnsFullMarks() {
    Document page = guest.get("/learn/sheet").page();
    Map<String, String> fields = new HashMap<>();
    page.select(".sheet input").forEach(input -> fields.put(input.attr("name"), input.val()));
    Reading.Read read =
        (Reading.Read) SheetTask.whole(Examples.HASHING.task()).read(TypedSheet.from(fields));
    assertThat(Marks.of(read.sheet()).score(Scheme.DEFAULT).total()).isEqualByComparingTo("100");
  }

  @Test
  void eachOfTheSixControlQuestionsHasAnAnswerAndAPage() {
    assertThat(guest.get("/learn/questions").page().select(".exercise details a")).hasSize(6);
  }
}
