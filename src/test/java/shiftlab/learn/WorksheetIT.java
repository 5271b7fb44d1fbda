package shiftlab.learn;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import shiftlab.marking.diagnosis.Mistake;
import shiftlab.marking.simulation.SimulatedStudent;
import shiftlab.search.Coding;
import shiftlab.search.Task;
import shiftlab.search.UsualCoding;
import shiftlab.testing.Browser;
import shiftlab.testing.Sheets;
import shiftlab.testing.TestSite;

class WorksheetIT {
  private static final TestSite SITE = new TestSite();
  private static final Browser BROWSER = new Browser(SITE.root());

  @BeforeEach
  void startAfresh() {
    BROWSER.resize(1100, 900);
    BROWSER.prefer("prefers-color-scheme", "light");
    BROWSER.open("/?lang=en");
    BROWSER.script("localStorage.clear()");
  }

  @AfterAll
  static void stop() {
    BROWSER.close();
    SITE.close();
  }

  private static String lit() {
    return BROWSER.all(".lit").stream().map(WebElement::getText).collect(Collectors.joining());
  }

  @Test
  void aStudentFillsAVariantByKeyboardSlipsCorrectsAndReachesAHundred() {
    Map<String, String> fields = Sheets.right(Sheets.variant(1));
    String right = fields.put("t.8", "12");
    BROWSER.open("/variants/1");
    BROWSER.field("h").click();
    for (int cells = 0; BROWSER.focused() != null && cells < 80; cells++) {
      BROWSER.type(fields.getOrDefault(BROWSER.focused(), "") + Keys.ENTER);
    }
    BROWSER.awaitPageAfter(() -> BROWSER.type(Keys.ENTER));

    BROWSER.await(() -> "feedback".equals(BROWSER.focused()));
    assertThat(BROWSER.all("[data-verdict=wrong]"))
        .extracting(cell -> cell.getDomAttribute("data-cell"))
        .containsExactly("t.8");
    assertThat(BROWSER.find("[data-score]").getText()).isEqualTo("97.22");
    assertThat(BROWSER.find("[data-note='t.8']").getText()).contains("mod 13 = ?");

    assertThat(BROWSER.field("t.8").getAccessibleName()).isEqualTo("hash of the window at shift 8");
    BROWSER.type(Keys.TAB, Keys.TAB, right);
    BROWSER.follow("Check");
    assertThat(BROWSER.find("[data-score]").getDomAttribute("data-score")).isEqualTo("100");
  }

  @Test
  void oneTapFillsACodingAndTheFeedbackSaysWhatEachMistakeCost() {
    Task task = Sheets.variant(2);
    Coding places = UsualCoding.PLACES_FROM_1.of(task).orElseThrow();
    Map<String, String> fields =
        Sheets.fields(SimulatedStudent.withMistake(task, places, Mistake.TABLE_MINUS_ONE));
    fields.keySet().removeIf(name -> name.startsWith("coding."));
    BROWSER.resize(360, 740);
    BROWSER.open("/variants/2?lang=uk");

    BROWSER.click(BROWSER.find("[data-coding=places-from-1]"));
    BROWSER.driver().navigate().refresh();
    assertThat(BROWSER.value("coding.k")).isEqualTo("11");
    assertThat(BROWSER.find("[data-coding][aria-pressed=true]").getText())
        .isEqualTo("За абеткою: a = 1");

    BROWSER.enter(fields);
    BROWSER.follow("Перевірити");
    BROWSER.click(BROWSER.find(".points summary"));
    assertThat(BROWSER.all("[data-deduction]"))
        .singleElement()
        .matches(line -> line.getText().contains("інший запис") && line.getText().endsWith("−3"));
    BROWSER.assertSound();
    BROWSER.click(BROWSER.find("[data-deduction] a"));
    BROWSER.await(() -> "f.1".equals(BROWSER.focused()));
  }

  @Test
  void characterCodesStayReadableUnderTheirLettersOnAPhone() {
    BROWSER.resize(360, 740);
    BROWSER.open("/variants/4");

    BROWSER.click(BROWSER.find("[data-coding=char-codes]"));

    assertThat(BROWSER.all(".digits span"))
        .anyMatch(box -> box.getText().equals("102"))
        .allMatch(
            box -> box.getDomProperty("scrollWidth").equals(box.getDomProperty("clientWidth")));
  }

  @Test
  void theWindowLightsThePatternSlidesAndArrowsMove() {
    BROWSER.open("/variants/1");
    BROWSER.click(BROWSER.field("t.2"));
    BROWSER.type(Keys.ARROW_RIGHT);
    assertThat(lit()).isEqualTo("fabcabcabc");
    BROWSER.fill("trace.1.next", "4");
    BROWSER.type(Keys.ARROW_DOWN);
    assertThat(BROWSER.focused()).isEqualTo("trace.2.next");
    BROWSER.await(
        () -> BROWSER.find(".steps .sliding span").getRect().x == BROWSER.find(".lit").getRect().x);
    assertThat(lit()).isEqualTo("abcabcabcf");
  }

  @Test
  void cellsPastedFromASpreadsheetSpread() {
    BROWSER.open("/variants/1");
    String paste =
        "const data = new DataTransfer(); data.setData('text/plain', arguments[1]); arguments[0].dispatchEvent(new ClipboardEvent('paste', {clipboardData: data, bubbles: true}))";
    BROWSER.script(paste, BROWSER.field("t.1"), "5\t\t7\r\n");
    BROWSER.script(paste, BROWSER.field("trace.4.matched"), "0\t\t4\n10\t0\t14\n");
    assertThat(
            Stream.of("t.1", "t.2", "t.3", "trace.4.next", "trace.5.matched").map(BROWSER::value))
        .containsExactly("5", "", "7", "4", "10");
  }

  @Test
  void aReloadAndTheLanguageSwitchLoseNothing() {
    BROWSER.open("/variants/2");
    BROWSER.fill("coding.a", "9");
    BROWSER.click(BROWSER.find("#add-row"));
    BROWSER.type("3");
    BROWSER.driver().navigate().refresh();
    BROWSER.follow("Українська");
    BROWSER.follow("Перевірити");
    BROWSER.fill("p", "8");
    BROWSER.driver().navigate().refresh();
    assertThat(Stream.of("coding.a", "trace.5.matched", "p").map(BROWSER::value))
        .containsExactly("9", "3", "8");
  }

  @Test
  void withoutScriptsEnterChecksTheSheet() {
    try (Browser plain = new Browser(SITE.root())) {
      plain.devTools("Emulation.setScriptExecutionDisabled", Map.of("value", true));
      plain.open("/variants/1");
      plain.follow("Add a row");
      assertThat(plain.all(".trace tbody tr")).hasSize(5);
      plain.awaitPageAfter(() -> plain.field("h").sendKeys("12", Keys.ENTER));
      assertThat(plain.find("#score").getText()).isEqualTo("Score: 5 out of 100");
    }
  }

  @ParameterizedTest
  @CsvSource({"en,1100,light", "uk,360,dark"})
  void thePagesAreAccessible(String language, int width, String scheme) {
    BROWSER.resize(width, 1250);
    BROWSER.prefer("prefers-color-scheme", scheme);
    for (String path :
        List.of(
            "/",
            "/examples/rabin-karp",
            "/examples/kmp",
            "/nowhere",
            "/examples/kmp/try",
            "/variants/6")) {
      BROWSER.open(path + "?lang=" + language);
      BROWSER.assertSound();
    }
    Task task = Sheets.variant(6);
    BROWSER.enter(
        Sheets.fields(
            SimulatedStudent.withMistake(task, Coding.alphabetical(task), Mistake.OUTGOING_KEPT)));
    BROWSER.awaitPageAfter(() -> BROWSER.find("[type=submit]").click());
    BROWSER.assertSound();
    BROWSER.script("document.getElementById('t.2').focus({preventScroll: true}); scrollTo(0, 0)");
    BROWSER.screenshot("worksheet-" + language);
    BROWSER.enter(Map.of("t.1", "1 2", "hits", "?"));
    BROWSER.awaitPageAfter(() -> BROWSER.find("[type=submit]").click());
    BROWSER.assertSound();
  }
}
