package shiftlab.signal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.WebElement;
import shiftlab.account.Student;
import shiftlab.testing.Browser;

class SignalPagesIT extends SignalledClass {
  @ParameterizedTest
  @CsvSource({"1366, 657, light", "360, 740, dark"})
  void signalsFitTheScreenLeaveTheGradeOnItAndAreNotPrinted(int width, int height, String scheme) {
    try (Browser browser = new Browser(site.root())) {
      site.signIn(browser, room.instructor());
      browser.resize(width, height);
      browser.prefer("prefers-color-scheme", scheme);

      for (Student student : List.of(taker, guesser)) {
        browser.open(pathOf(student) + "?lang=uk");
        browser.assertInView(
            "#grade", "#form textarea", width > 1000 ? "#signals h2" : ".to-signals");
        browser.screenshot("signals-" + student.id() + "-folded-" + width);
        browser.all("#signals summary").forEach(browser::click);
        assertThat(browser.all("#signals :is(mark, .verdict)"))
            .isNotEmpty()
            .anyMatch(WebElement::isDisplayed);
        browser.assertSound();
        browser.resize(width, 2_000);
        browser.script("document.querySelector('#signals').scrollIntoView()");
        browser.screenshot("signals-" + student.id() + "-" + width);
        browser.resize(width, height);
      }

      browser.open(room.staffPath() + "/gradebook");
      browser.assertSound();
      browser.screenshot("signals-gradebook-" + width);
      List<WebElement> rows = browser.all("tbody tr");
      assertThat(rows.get(2).getSize().height).isEqualTo(rows.get(1).getSize().height);
      assertThat(rows.get(2).getText()).contains("сигнал");
      browser.devTools("Emulation.setEmulatedMedia", Map.of("media", "print"));
      assertThat(browser.text()).contains(taker.name()).doesNotContain("сигнал");
    }
  }
}
