package shiftlab.learn.theory;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.support.ui.Select;
import shiftlab.http.Messages;
import shiftlab.testing.Browser;
import shiftlab.testing.TestSite;
import shiftlab.variant.HandoutExamples;

class PlayerIT {
  private static final TestSite SITE = new TestSite();
  private static final Browser BROWSER = new Browser(SITE.root());
  private static final String KMP = "[data-player=kmp] ";

  @BeforeEach
  void startAfresh() {
    BROWSER.resize(1100, 900);
    BROWSER.prefer("prefers-reduced-motion", "no-preference");
    BROWSER.open("/examples/kmp?lang=en");
  }

  @AfterAll
  static void stop() {
    BROWSER.close();
    SITE.close();
  }

  private static String shown(String css) {
    return BROWSER.all(KMP + css).stream()
        .map(element -> element.getDomProperty("textContent"))
        .collect(Collectors.joining());
  }

  private static void press(String css) {
    BROWSER.click(BROWSER.find(KMP + css));
  }

  /** How many squares the pattern stands to the right of the text's first letter. */
  private static long drawnShift() {
    return (Long)
        BROWSER.script(
            "const [t, p] = [...arguments].map(box => box.getBoundingClientRect());"
                + " return Math.round((p.left - t.left) / t.width)",
            BROWSER.find(KMP + ".above span"),
            BROWSER.find(KMP + ".below span"));
  }

  @Test
  void theButtonsStepForwardToAJumpAndBackToTheSamePicture() {
    for (int step = 0; step < 6; step++) {
      press("[data-go=forward]");
    }
    String mismatch = shown(".now");
    assertThat(mismatch).contains("T[6] = a and P[6] = b differ");
    assertThat(shown(".above .match") + " " + shown(".strip .mismatch")).isEqualTo("ababa ab");
    assertThat(shown("[data-count]")).isEqualTo("6");

    press("[data-go=forward]");
    assertThat(shown("[aria-live=polite]")).contains("0 + 5 − 3 = 2");
    assertThat(shown(".below .known")).isEqualTo("aba");
    assertThat(shown(".used")).isEqualTo("f[5] 3");
    assertThat(shown(".code [aria-current]")).startsWith("else: S ← S + k − f[k]");
    BROWSER.await(() -> drawnShift() == 2);

    press("[data-go=back]");
    assertThat(shown(".now")).isEqualTo(mismatch);
    assertThat(shown(".strip .known")).isEmpty();
    BROWSER.await(() -> drawnShift() == 0);
    assertThat(BROWSER.find("[data-player=prefix-table] [data-place]").getText())
        .startsWith("Step 1 ");
  }

  @Test
  void theKeyboardStepsJumpsScrubsAndPlaysToTheEnd() {
    BROWSER.find(KMP + ".strip").sendKeys(Keys.RIGHT, Keys.RIGHT, Keys.LEFT);
    assertThat(shown("[data-place]")).startsWith("Step 2 ");
    BROWSER.type(Keys.HOME, Keys.LEFT);
    assertThat(shown("[data-place]")).startsWith("Step 1 ");
    BROWSER.type(Keys.END, Keys.RIGHT);
    assertThat(shown("[data-count]")).isEqualTo("" + HandoutExamples.kmp().kmp().comparisons());

    new Select(BROWSER.find(KMP + "select")).selectByVisibleText("Fast");
    WebElement scrubber = BROWSER.find(KMP + "input");
    scrubber.sendKeys(Keys.DOWN, Keys.DOWN);
    assertThat(shown(".now")).contains("occurs at shift 15");
    assertThat(scrubber.getDomAttribute("aria-valuetext")).isEqualTo(shown("[data-place]"));
    BROWSER.type(Keys.SPACE);
    BROWSER.await(() -> shown(".now").contains("No shift is left"));
    assertThat(shown("[data-play]")).isEqualTo("Play");

    press("[data-play]");
    assertThat(shown("[data-play]")).isEqualTo("Pause");
    press("[data-play]");
    assertThat(shown("[data-play]")).isEqualTo("Play");
  }

  @Test
  void withReducedMotionNothingGlides() {
    WebElement pattern = BROWSER.find(KMP + ".below > div");
    assertThat(pattern.getCssValue("transition-duration")).isNotEqualTo("0s");
    BROWSER.prefer("prefers-reduced-motion", "reduce");
    assertThat(pattern.getCssValue("transition-duration")).isEqualTo("0s");
    assertThat(BROWSER.find(KMP + ".strip").getCssValue("scroll-behavior")).isEqualTo("auto");
  }

  @Test
  void printHidesThePlayersAndKeepsTheSolution() {
    BROWSER.devTools("Emulation.setEmulatedMedia", Map.of("media", "print"));
    assertThat(BROWSER.all(".player")).hasSize(2).noneMatch(WebElement::isDisplayed);
    assertThat(BROWSER.find(".step").isDisplayed()).isTrue();
  }

  @Test
  void onAPhoneFeedbackOpensAtTheWrongStepWithItsWindowInView() {
    BROWSER.resize(360, 740);
    BROWSER.open("/examples/rabin-karp/try?lang=uk");
    BROWSER.fill("t.14", "1");
    BROWSER.follow("Перевірити");
    BROWSER.click(BROWSER.find(".replay summary"));
    assertThat(BROWSER.find(".player .now").getText()).contains("до зсуву 14");
    BROWSER.await(
        () ->
            (Boolean)
                BROWSER.script(
                    "return [...document.querySelectorAll('.player .lit')].filter("
                        + "box => box.getBoundingClientRect().right <= innerWidth).length === 5"));
    BROWSER.assertSound();
  }

  @ParameterizedTest
  @CsvSource({"uk, 360, light", "en, 1100, dark"})
  void everyPageIsAccessibleAndFits(String language, int width, String scheme) {
    BROWSER.resize(width, 800);
    BROWSER.prefer("prefers-color-scheme", scheme);
    List<String> paths =
        new ArrayList<>(List.of("/learn?", "/explore?", "/explore?text=a&prime=4&"));
    Arrays.stream(Topic.values())
        .forEach(topic -> paths.add("/learn/" + Messages.idOf(topic) + "?"));
    for (String path : paths) {
      BROWSER.open(path + "lang=" + language);
      BROWSER.script(
          "for (const slider of document.querySelectorAll('.player input')) {"
              + " slider.value = slider.max / 2; slider.dispatchEvent(new Event('input')); }");
      BROWSER.assertSound();
    }
  }
}
