package shiftlab.gradebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shiftlab.demo.MadeUpCourse;
import shiftlab.http.Language;
import shiftlab.http.Messages;
import shiftlab.testing.Browser;
import shiftlab.testing.TestSite;

/** The instructor's pages of a course with every part. */
class GradebookPagesIT {
  /** What a browser's own bars leave of a screen of 1366 × 768. */
  private static final int LAPTOP_HEIGHT = 657;

  private static final List<String> PAGES =
      List.of(
          "gradebook",
          "insight",
          "export",
          "log",
          "insight/h-power-m",
          "marking",
          "marking/1",
          "terms",
          "settings",
          "paper",
          "students/1/override/hits");

  private final TestSite site = new TestSite();
  private final Browser browser = new Browser(site.root());

  @AfterEach
  void stop() {
    browser.close();
    site.close();
  }

  private void enter(int students, String language) {
    MadeUpCourse course =
        site.wiring()
            .demo()
            .make(students, Set.of(), Messages.in(Language.byCode(language).orElseThrow()));
    site.signIn(browser, course.instructor());
    browser.open("/courses?lang=" + language);
  }

  private void look(String name) {
    browser.assertSound();
    browser.screenshot(name);
  }

  @ParameterizedTest
  @CsvSource({"uk, 360, dark", "en, 1280, light"})
  void everyPageIsAccessibleAndFitsTheScreen(String language, int width, String scheme) {
    enter(16, language);
    browser.resize(width, 900);
    browser.prefer("prefers-color-scheme", scheme);

    for (String page : PAGES) {
      browser.open("/assignments/1/" + page);
      look(page.replace('/', '-') + "-" + language);
    }
    browser.open("/assignments/1");
    look("assignment-" + language);
    browser.open("/assignments/1/students/3");
    look("submission-" + language);
    browser.script("document.querySelectorAll('details').forEach(folded => folded.open = true)");
    browser.assertSound();
    browser.open("/solutions");
    browser.fill("variants", "7");
    browser.awaitPageAfter(() -> browser.click(browser.find("#form button.primary")));
    assertThat(browser.focused()).isEqualTo("solved");
    look("solutions-" + language);
  }

  @Test
  void whatMattersIsOnALaptopsFirstScreen() {
    enter(75, "uk");
    browser.resize(1366, LAPTOP_HEIGHT);

    browser.open("/assignments/1");
    look("laptop-assignment");
    browser.assertInView("[data-next] .primary", "[data-commonest] a", ".progress tbody tr");

    browser.open("/courses/1/new-assignment");
    look("laptop-new");
    browser.assertInView(
        "#field-title",
        "#field-closes",
        "[name=set]",
        "fieldset [name^=points-]",
        "#field-points",
        ".settings > details > summary",
        "#form .primary");

    browser.open("/assignments/1/students/3");
    look("laptop-submission");
    browser.assertInView("[data-points]", "#field-comment", "[data-step]", ".work > .scrolls");
    browser.script("scrollTo(0, document.querySelector('.sheet').offsetTop + 100)");
    browser.screenshot("laptop-submission-below");
    assertThat((Number) browser.script("return scrollY")).matches(top -> top.intValue() > 300);
    browser.assertInView("[data-points]", "#field-comment", ".tabs a");

    browser.open("/assignments/1/gradebook");
    look("laptop-gradebook");
    browser.assertInView(".gradebook tbody tr:nth-child(-n+15) > *");
    browser.script("scrollTo(0, 900)");
    browser.assertInView(".tabs a", ".gradebook thead th");
  }

  @Test
  void aPhoneKeepsTheHeaderAndTheNamesWhileTheGradebookScrolls() {
    enter(40, "uk");
    browser.resize(360, 640);
    browser.open("/assignments/1/gradebook");

    browser.script(
        """
        const frame = document.querySelector('.gradebook-frame');
        frame.scrollIntoView({block: 'end'});
        frame.scrollTo(2000, 200);
        """);

    browser.screenshot("phone-gradebook");
    browser.assertInView(".gradebook thead th:last-child", ".gradebook tbody tr:nth-child(15) th");
  }

  @Test
  void theGradebookPrintsWholeUnderItsNames() {
    enter(40, "uk");
    browser.open("/assignments/1/gradebook?group=ДЕМО-101");
    browser.savePrint("gradebook");

    // The width of an A4 sheet on its side, within the margins.
    browser.resize(1030, 700);
    browser.devTools("Emulation.setEmulatedMedia", Map.of("media", "print"));

    assertThat(browser.find(".print-only").getText())
        .contains(
            site.wiring().courses().get(1).title(),
            site.wiring().assignments().find(1).orElseThrow().title(),
            "ДЕМО-101");
    browser.assertInView(".gradebook thead th", ".gradebook tbody tr:first-child > *");
  }
}
