package shiftlab.learn.practice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import shiftlab.testing.Client;
import shiftlab.testing.Sheets;
import shiftlab.testing.TestSite;
import shiftlab.variant.PracticeSize;

class GuidedTest {
  private static final TestSite SITE = new TestSite();

  /** T = bybybbbbybbv, P = bybbv and q = 7, so h = 4. */
  private static final String START = "/guided/0?size=small";

  private final Client guest = SITE.guest();

  @AfterAll
  static void stop() {
    SITE.close();
  }

  private Document send(Document page, String action, String answer) {
    return guest
        .post(page.select("#guided").attr("action"), Map.of("action", action, "answer", answer))
        .page();
  }

  /** The address of this visitor's own progress. */
  private String at(String progress) {
    return guest.get(START).page().select("#guided").attr("action").replace("done=0", progress);
  }

  private static String asked(Document page) {
    return page.select("#guided").attr("data-asks");
  }

  @ParameterizedTest
  @ValueSource(strings = {"en", "uk"})
  void theValuesThatHelpGivesFinishATaskWithoutScripts(String language) {
    Map<String, String> right = Sheets.right(PracticeSize.SMALL.task(0));
    right.keySet().removeIf(name -> name.startsWith("coding."));
    Map<String, String> given = new HashMap<>();
    Document page = guest.get(START + "&lang=" + language).page();
    for (int i = 0; i < right.size(); i++) {
      Document helped = guest.get(page.select("#guided").attr("action") + "&help=3").page();
      String value = helped.select(".stage h3").get(2).text().replaceFirst(".*: ", "");
      given.put(asked(page), value);
      page = send(helped, "", value);
    }
    assertThat(given).isEqualTo(right);
    assertThat(page.select("[data-finished]").text()).containsPattern(": 0 \\S+ " + right.size());
  }

  @Test
  void helpComesInThreeStagesAndOnlyTheLastHasTheValue() {
    Document page = guest.get(at("done=3")).page();
    assertThat(asked(page)).isEqualTo("t.1");
    assertThat(page.select(".stage")).isEmpty();
    page = send(page, "help", "12");
    assertThat(page.select(".stage p").text()).contains("outgoing digit").doesNotContain("mod 7");
    page = send(page, "help", "12");
    assertThat(page.select(".stage p").text()).endsWith("mod 7 = ?");
    assertThat(page.select("#answer").val()).isEqualTo("12");
    page = send(page, "help", "");
    assertThat(page.select(".stage h3").get(2).text()).isEqualTo("The value: " + 20200 % 7);
    assertThat(page.select("button[value=help]")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "6, not right yet",
    "5, Did you take dᵐ for h?",
    "' ', Enter your answer first",
    "<b>50%&x=1, Enter a whole number"
  })
  void anAnswerThatIsNotTakenStaysWithItsReasonThroughAReload(String answer, String said) {
    Client.Answer refused = guest.post(at("done=0"), Map.of("answer", answer));
    Document reloaded =
        guest.get(refused.path() + "?" + refused.response().uri().getRawQuery()).page();
    assertThat(asked(reloaded)).isEqualTo("h");
    assertThat(reloaded.select("#answer").val()).isEqualTo(answer);
    assertThat(reloaded.select("#said").text()).contains(said);
  }

  @Test
  void aLinkThatIsPassedOnStartsAtStep1AndItsOwnerCanStartAgain() {
    String solved = at("done=999");
    Client classmate = SITE.guest();

    assertThat(asked(classmate.get(solved).page())).isEqualTo("h");
    assertThat(asked(classmate.get(solved).page())).isEqualTo("h");
    assertThat(asked(classmate.post(solved + "&lang=uk", Map.of("action", "keep")).page()))
        .isEqualTo("h");
    Document own = guest.get(solved).page();
    assertThat(asked(guest.get(own.expectFirst("[data-finished] a").attr("href")).page()))
        .isEqualTo("h");
    assertThat(
            asked(
                guest
                    .get(guest.get(at("done=3")).page().expectFirst("[data-restart]").attr("href"))
                    .page()))
        .isEqualTo("h");
  }

  @Test
  void aBrowserThatKeepsNoCookiesStillGetsOn() {
    Document second = SITE.guest().post(at("done=0"), Map.of("answer", "4")).page();

    assertThat(asked(second)).isEqualTo("p");
  }

  @Test
  void whatAWorksheetAcceptsIsAcceptedHere() {
    assertThat(asked(send(guest.get(START).page(), "", "10^4"))).isEqualTo("p");
  }

  @Test
  void switchingTheLanguageKeepsTheAnswerUnchecked() {
    Document page = guest.post(START + "&lang=uk", Map.of("action", "keep", "answer", "4")).page();
    assertThat(asked(page)).isEqualTo("h");
    assertThat(page.select("#answer").val()).isEqualTo("4");
    assertThat(page.text()).contains("Крок 1");
  }

  @Test
  void oddPlacesAndHugeAnswersStillGiveAPage() {
    assertThat(asked(guest.get(at("done=-5&help=99&helped=x")).page())).isEqualTo("h");
    assertThat(guest.post(at("done=999"), Map.of("answer", "1")).text()).contains("is solved");
    assertThat(
            send(guest.get(START).page(), "", "4" + " ".repeat(50_000) + "1")
                .select("#said")
                .text())
        .contains("Enter a whole number");
    assertThat(guest.get("/guided").path()).matches("/guided/\\d+");
  }
}
