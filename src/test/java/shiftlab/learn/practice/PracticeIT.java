package shiftlab.learn.practice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;
import shiftlab.testing.Browser;
import shiftlab.testing.Sheets;
import shiftlab.testing.TestSite;
import shiftlab.variant.PracticeSize;

class PracticeIT {
  private static final TestSite SITE = new TestSite();
  private static final Browser BROWSER = new Browser(SITE.root());

  @AfterAll
  static void stop() {
    BROWSER.close();
    SITE.close();
  }

  private static void answer(String text) {
    BROWSER.await(() -> "answer".equals(BROWSER.focused()));
    BROWSER.awaitPageAfter(() -> BROWSER.type(text, Keys.ENTER));
  }

  @Test
  void aStudentFinishesAGuidedTaskFromTheKeyboard() {
    BROWSER.resize(360, 740);
    BROWSER.open("/practice/0?size=small&lang=en");
    BROWSER.follow("Solve step by step");
    answer("5");
    assertThat(BROWSER.text()).contains("Did you take dᵐ for h?");
    BROWSER.follow("Show the rule");
    Map<String, String> right = Sheets.right(PracticeSize.SMALL.task(0));
    right.keySet().removeIf(name -> name.startsWith("coding."));
    for (int i = 0; i < right.size(); i++) {
      answer(right.get(BROWSER.find("#guided").getDomAttribute("data-asks")));
    }
    assertThat(BROWSER.find("[data-finished]").getText())
        .contains("without opening a hint: " + (right.size() - 1) + " of " + right.size());
    BROWSER.assertSound();
  }

  @Test
  void aReloadOrAnotherLanguageKeepsAnAnswerThatWasNotSent() {
    BROWSER.resize(360, 740);
    BROWSER.openGuided("/guided/0?size=small", "done=4&help=1&lang=en");
    BROWSER.fill("answer", "12");
    BROWSER.driver().navigate().refresh();
    assertThat(BROWSER.value("answer")).isEqualTo("12");
    BROWSER.click(BROWSER.find("[popovertarget=menu]"));
    BROWSER.awaitPageAfter(() -> BROWSER.click(BROWSER.find(".language")));
    assertThat(BROWSER.value("answer")).isEqualTo("12");
    assertThat(BROWSER.text()).contains("Крок 5", "Правило");
  }

  @Test
  void theChooserGivesATaskOfThatSizeAndSkill() {
    BROWSER.open("/practice/3?lang=en");
    BROWSER.click(BROWSER.find(".choices summary"));
    BROWSER.find("option[value=large]").click();
    BROWSER.find("option[value=table]").click();
    BROWSER.follow("Get such a task");
    assertThat(BROWSER.all("#sheet input[data-cell]")).hasSize(10);
  }

  @ParameterizedTest
  @CsvSource({"uk, 360, dark", "en, 1100, light"})
  void everyPageIsAccessibleAndFitsTheScreen(String language, int width, String scheme) {
    BROWSER.resize(width, 800);
    BROWSER.prefer("prefers-color-scheme", scheme);
    for (String path :
        List.of(
            "/practice/1?size=large&skill=trace&",
            "/mistakes?",
            "/mistakes/not-reduced?",
            "/mistakes/shift-by-matched?")) {
      BROWSER.open(path + "lang=" + language);
      BROWSER.script("document.querySelector('.choices')?.setAttribute('open', '')");
      BROWSER.assertSound();
    }
    BROWSER.openGuided("/guided/0?size=small", "help=3&answer=5&checked=1");
    BROWSER.assertSound();
    BROWSER.openGuided("/guided/1?size=large", "done=33&help=2");
    BROWSER.assertSound();
  }
}
