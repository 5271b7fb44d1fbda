package shiftlab.sets;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import shiftlab.account.Identity;
import shiftlab.account.Student;
import shiftlab.assignment.Settings;
import shiftlab.testing.Browser;

class SetsIT extends SetsFixture {
  private final Browser browser = new Browser(site.root());

  @BeforeEach
  void signIn() {
    site.signIn(browser, room.instructor());
  }

  @AfterEach
  void quit() {
    browser.close();
  }

  /** Saves the page as PDF beside the screenshots, and counts its A4 pages. */
  private long printedPages(String name) throws IOException {
    byte[] pdf = browser.savePrint(name);
    return Pattern.compile("/Type /Page\\b")
        .matcher(new String(pdf, StandardCharsets.ISO_8859_1))
        .results()
        .count();
  }

  @Test
  void everyPageIsSoundOnAPhoneAndOnADarkDesktop() {
    Student student = opening("Костянтин Квітка-Основ’яненко", 1);
    String copy = copyHandout();
    teacher.submit(copy + "/variants/3/remove", Map.of());
    use(copy);
    String staff = room.staffPath();
    List<String> paths =
        List.of(
            sets,
            copy,
            copy + "/variants/1",
            copy + "/variants/1/remove",
            sets + "/generate",
            sets + "/import",
            staff + "/settings",
            staff + "/print/table",
            staff + "/print/worksheets",
            staff + "/print/key",
            staff + "/paper",
            staff + "/students/" + student.id() + "/paper",
            copy + "/table",
            room.coursePath() + "/students/" + student.id() + "/erase");
    for (boolean phone : List.of(true, false)) {
      browser.resize(phone ? 360 : 1200, phone ? 1300 : 1000);
      browser.prefer("prefers-color-scheme", phone ? "light" : "dark");
      for (String path : paths) {
        browser.open(path + (phone ? "?lang=uk" : "?lang=en"));
        browser.screenshot((phone ? "sets-phone-" : "sets-wide-") + paths.indexOf(path));
        browser.assertSound();
      }
    }
  }

  @Test
  void anInstructorGeneratesASetChoosesItAndTypesInASheet() {
    Student student = room.enrol("Оксана Тестова", 1);
    browser.open(sets);
    browser.follow("Generate a set");
    browser.follow("Generate");
    browser.follow("Make an assignment with it");
    assertThat(browser.text()).contains("No warnings").doesNotContain("not in the text");
    browser.click(browser.find("[name=set][value=" + Settings.Tasks.HANDOUT + "]"));
    browser.click(browser.find("[data-set]:not([hidden]) summary"));
    assertThat(browser.text()).contains("not in the text: 12").doesNotContain("No warnings");

    browser.open(room.staffPath() + "/paper");
    browser.follow("Оксана Тестова");
    browser.fill("h", room.right(student).get("h"));
    browser.type(Keys.ENTER);
    assertThat(browser.focused()).isEqualTo("p");
    browser.follow("Enter as an attempt");
    assertThat(room.grade(student).score()).isEqualByComparingTo("5");
  }

  @Test
  void withoutScriptsTheChosenGroupAloneIsFixedAndEnterFixesNobody() {
    Student left = room.enrol("Оксана Тестова", 1);
    Student chosen =
        site.wiring()
            .students()
            .add(room.course().id(), new Identity("Оксана Тестова", "КН-22", 4, "", ""));
    for (int width : List.of(360, 1366)) {
      browser.resize(width, 800);
      browser.open(room.staffPath() + "/print/table?lang=uk");
      browser.screenshot("sets-fix-" + width);
      browser.assertSound();
    }
    browser.devTools("Emulation.setScriptExecutionDisabled", Map.of("value", true));
    browser.open(room.staffPath() + "/print/table?lang=uk");

    browser.awaitPageAfter(() -> browser.field("q").sendKeys("Оксана", Keys.ENTER));
    assertThat(room.grade(chosen).opened()).isFalse();
    browser.click(browser.find("option[value=КН-22]"));
    browser.follow("Закріпити варіанти й показати сторінки");

    assertThat(browser.text()).contains("КН-22 № 4");
    assertThat(room.grade(chosen).opened()).isTrue();
    assertThat(room.grade(left).opened()).isFalse();
  }

  @Test
  void eachWorksheetTakesOnePageAndTheHandoutsTableAnother() throws IOException {
    opening("Оксана Тестова", 1);
    use(Settings.Tasks.PERSONAL);
    IntStream.rangeClosed(2, 30)
        .forEach(number -> room.enrol("Костянтин Квітка-Основ’яненко " + number, number));
    browser.open(room.staffPath() + "/print/worksheets");
    browser.assertSound();
    browser.follow("Fix their tasks and show the pages");
    assertThat(printedPages("worksheets-en")).isEqualTo(30);
    browser.open(room.staffPath() + "/print/worksheets?lang=uk");
    assertThat(printedPages("worksheets-uk")).isEqualTo(30);
    browser.open(room.staffPath() + "/print/key");
    assertThat(printedPages("key")).isBetween(1L, 3L);
    browser.open(room.staffPath() + "/print/table");
    assertThat(printedPages("class-table")).isBetween(1L, 2L);
    browser.open(sets + "/lab5/table");
    assertThat(printedPages("table")).isEqualTo(1);
  }
}
