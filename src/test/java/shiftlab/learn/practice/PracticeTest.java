package shiftlab.learn.practice;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import shiftlab.marking.Marks;
import shiftlab.marking.Scheme;
import shiftlab.marking.Sheet;
import shiftlab.marking.diagnosis.Habit;
import shiftlab.marking.diagnosis.Mistake;
import shiftlab.marking.simulation.SimulatedStudent;
import shiftlab.search.Coding;
import shiftlab.search.Task;
import shiftlab.testing.Client;
import shiftlab.testing.Sheets;
import shiftlab.testing.TestSite;
import shiftlab.variant.PracticeSize;

class PracticeTest {
  private static final TestSite SITE = new TestSite();

  private final Client guest = SITE.guest();

  @AfterAll
  static void stop() {
    SITE.close();
  }

  private static Task taskOn(Document page) {
    Element form = page.expectFirst("#sheet");
    return Task.of(
        form.attr("data-text"),
        form.attr("data-pattern"),
        Integer.parseInt(form.attr("data-prime")));
  }

  private static String score(Client.Answer answer) {
    return answer.page().expectFirst("[data-score]").attr("data-score");
  }

  @Test
  void practiceLeadsToATaskThatItsLinkGivesAgain() {
    Client.Answer first = guest.get("/practice");
    assertThat(first.path()).matches("/practice/\\d+");
    Task task = taskOn(first.page());
    assertThat(taskOn(SITE.guest().get(first.path()).page())).isEqualTo(task);
    assertThat(score(guest.post(first.path(), Sheets.right(task)))).isEqualTo("100");
    assertThat(Stream.generate(() -> guest.get("/practice").path()).limit(4).distinct())
        .hasSizeGreaterThan(1);
  }

  @Test
  void aWrongCellIsShownItsRightValue() {
    Document page = guest.post("/practice/1", Map.of("f.1", "1")).page();
    assertThat(page.select(".right").text()).isEqualTo("right: 0");
  }

  @ParameterizedTest
  @CsvSource({
    "small, hashes, 12, h p t",
    "medium, table, 17, f",
    "large, trace, 22, trace kmpShifts positions",
    "small, kmp, 12, f trace kmpShifts positions"
  })
  void aSizeAndASkillShapeTheSheetAndTheNextTask(String size, String skill, int n, String asked) {
    String query = "?size=" + size + "&skill=" + skill;
    Document page = guest.get("/practice" + query).page();
    Task task = taskOn(page);
    assertThat(task.n()).isEqualTo(n);
    assertThat(
            page.select("#sheet input[data-cell]").eachAttr("name").stream()
                .map(name -> name.replaceAll("\\..*", ""))
                .filter(kind -> !kind.equals("coding"))
                .distinct())
        .containsExactly(asked.split(" "));
    assertThat(page.text().contains("The prefix table is given")).isEqualTo(skill.equals("trace"));
    assertThat(page.select("a:contains(New task)").attr("href")).isEqualTo("/practice" + query);
    assertThat(score(guest.post(page.select("#sheet").attr("action"), Sheets.right(task))))
        .isEqualTo("100");
    assertThat(guest.get(page.select("a:contains(step by step)").attr("href")).text())
        .contains(task.text().toString());
  }

  @ParameterizedTest
  @EnumSource(Mistake.class)
  void everyMistakeHasAnExampleAndAPracticeTaskThatExposesIt(Mistake mistake) {
    String path = "/mistakes/" + mistake.id();
    assertThat(guest.get("/mistakes").page().select("main a").eachAttr("href")).contains(path);
    Document explained = guest.get(path).page();
    assertThat(explained.select(".wrong-way [data-verdict]")).isNotEmpty();
    assertThat(explained.select(".right-way [data-verdict]")).isEmpty();
    assertThat(SITE.guest().get(path + "?lang=uk").text()).contains("Перша відмінність");

    String link = explained.select("[data-practise]").attr("href");
    for (int seed = 2; seed < 5; seed++) {
      String address = link.replace("?", "/" + seed + "?");
      Task task = taskOn(guest.get(address).page());
      Sheet wrong = SimulatedStudent.withMistake(task, Coding.alphabetical(task), mistake);
      Client.Answer marked = guest.post(address, Sheets.fields(wrong));
      assertThat(score(marked)).isNotEqualTo("100");
      assertThat(marked.page().select("[data-diagnosis]").eachAttr("data-diagnosis"))
          .contains(mistake.id());
    }
    assertThat(guest.get(link).page().select("#sheet").attr("action"))
        .endsWith("?mistake=" + mistake.id());
  }

  @ParameterizedTest
  @EnumSource(Mistake.class)
  void everyAimedTaskCostsPointsHoweverTheMistakeIsMade(Mistake mistake) {
    Scheme practised = Scheme.of(mistake.skill().sections());
    for (int seed = 0; seed < 40; seed++) {
      Task task = PracticeSize.exposing(mistake, seed);
      for (Habit habit : mistake.examples()) {
        Marks marks = Marks.of(SimulatedStudent.withHabit(task, Coding.alphabetical(task), habit));
        assertThat(marks.score(practised).total())
            .as("seed %d", seed)
            .isLessThan(BigDecimal.valueOf(100));
      }
    }
  }

  @Test
  void theCardOfAnUnknownMethodLeadsToTheoryAndPracticeAndTheyLeadBack() {
    Map<String, String> table = Map.of("f.3", "9", "f.4", "7", "f.5", "8", "f.6", "6", "f.7", "9");
    Element card = guest.post("/variants/1", table).page().expectFirst("[data-unknown-method]");
    String theory = card.select("[data-theory]").attr("href");

    assertThat(theory).startsWith("/learn/prefix-function?").endsWith("#definition");
    Document guided = guest.get(card.select("[data-guided]").attr("href")).page();
    assertThat(guided.select("#guided").attr("data-asks")).isEqualTo("f.1");
    assertThat(
            List.of(
                guided,
                guest.get(theory).page(),
                guest.get("/learn/kmp").page(),
                guest.get("/practice").page()))
        .extracting(page -> page.select("[data-way-back]").attr("href"))
        .containsOnly("/variants/1#mistake-1");
  }

  @ParameterizedTest
  @EnumSource(Mistake.class)
  void everyCardLeadsToAHeadingOfTheTheoryAndToPracticeOfItsMistake(Mistake mistake) {
    Task task = PracticeSize.exposing(mistake, 1);
    Sheet wrong = SimulatedStudent.withMistake(task, Coding.alphabetical(task), mistake);
    Document marked =
        guest.post("/practice/1?mistake=" + mistake.id(), Sheets.fields(wrong)).page();

    assertThat(marked.select(".note"))
        .isNotEmpty()
        .allSatisfy(
            card -> {
              String theory = card.expectFirst("[data-theory]").attr("href");
              assertThat(guest.get(theory).page().select(theory.substring(theory.indexOf('#'))))
                  .as(theory)
                  .hasSize(1);
              assertThat(card.expectFirst("[data-guided]").attr("href"))
                  .startsWith(
                      card.hasAttr("data-diagnosis")
                          ? "/guided?mistake=" + card.attr("data-diagnosis") + "&"
                          : "/guided?skill=");
            });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"//elsewhere.example", "https://elsewhere.example", "javascript:alert(1)", "%zz"})
  void theWayBackNeverLeavesTheSite(String address) {
    String asked = "/learn/kmp?back=" + URLEncoder.encode(address, StandardCharsets.UTF_8);

    assertThat(
            SITE.guest()
                .withCookie("shiftlab_back", address)
                .get(asked)
                .page()
                .select("main h1, [data-way-back]"))
        .extracting(Element::tagName)
        .containsExactly("h1");
  }

  @ParameterizedTest
  @CsvSource({
    "/practice/abc, 18 digits",
    "/guided/9999999999999999999, 18 digits",
    "/practice?size=huge, 'small, medium, large'",
    "/guided/1?skill=, hashes",
    "/practice/1?mistake=none, no mistake by that name",
    "/mistakes/none, no mistake by that name"
  })
  void aBadLinkIsToldWhatIsWrong(String path, String said) {
    Client.Answer answer = guest.get(path);
    assertThat(answer.status()).isEqualTo(404);
    assertThat(answer.text()).contains(said);
  }
}
