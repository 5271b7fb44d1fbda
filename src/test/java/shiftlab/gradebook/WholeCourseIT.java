package shiftlab.gradebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shiftlab.marking.typed.TypedSheet;
import shiftlab.testing.Browser;
import shiftlab.testing.Classroom;
import shiftlab.testing.Client;
import shiftlab.testing.Sheets;
import shiftlab.testing.TestSite;

/** From an empty data folder to a downloaded gradebook, all in the browser. */
class WholeCourseIT {
  private static final String STUDENT = "Ґалаґан Мар’яна";

  private final TestSite site = new TestSite();
  private final Browser browser = new Browser(site.root());
  @TempDir Path downloads;

  @AfterEach
  void stop() {
    browser.close();
    site.close();
  }

  @Test
  void aGradeGetsFromTheWorksheetToTheDownloadedFile() throws IOException {
    String code = setUpTheClass();
    browser.follow("Sign out");
    handInTwice(code);
    browser.follow("Sign out");
    overrideTheTrace();

    browser.devTools(
        "Browser.setDownloadBehavior",
        Map.of("behavior", "allow", "downloadPath", downloads.toString()));
    browser.follow("Gradebook");
    browser.follow("Export");
    browser.click(browser.find("[data-format=xlsx]"));
    Path file = downloads.resolve("Lab_5.xlsx");
    browser.await(() -> file.toFile().length() > 0);

    try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
      List<Row> grades = book.getFirstSheet().read();
      assertThat(grades)
          .extracting(row -> row.getCellText(0))
          .containsExactly("Name", STUDENT, "Тестенко Іван");
      assertThat(grades.get(1).getCell(4).asString()).isEqualTo("00123");
      assertThat(grades.get(1).getCell(5).asNumber()).isEqualByComparingTo("7.5");
      assertThat(grades.get(1).getCell(10).asNumber()).isEqualByComparingTo("2");
      assertThat(grades.get(2).getCellText(5)).isEmpty();
    }
  }

  /** Returns the first student's access code. */
  private String setUpTheClass() {
    browser.open("/setup/" + site.site().setUpToken());
    send(
        Map.of(
            "name",
            "Викладачка Тестова",
            "login",
            "teacher",
            "password",
            Classroom.PASSWORD,
            "title",
            "Алгоритми"));
    String course = browser.driver().getCurrentUrl();
    browser.follow("Import a list");
    send(
        Map.of(
            "pasted",
            "№;ПІБ;Група;ID\n1;" + STUDENT + ";КН-21;00123\n2;Тестенко Іван;КН-21;00124"));
    browser.follow("Save the list");
    browser.open(course);
    browser.follow("New assignment");
    browser.click(browser.find("details:has([name=coding]) summary"));
    browser.click(browser.find("[name=coding][value=own]"));
    send(Map.of("title", "Lab 5", "points-rabin-karp", "5", "points-kmp", "5"));
    browser.open(course);
    browser.follow("Access for students");
    browser.follow("Make the missing codes");
    return browser.find(".access-code").getText();
  }

  private void handInTwice(String code) {
    browser.open("/signin");
    send(Map.of("code", code));
    browser.awaitPageAfter(() -> browser.click(browser.find("main .tiles a")));
    browser.follow("Open the worksheet");
    Map<String, String> right = Sheets.right(Sheets.variant(1));
    right.keySet().removeIf(field -> field.startsWith("coding."));
    while (browser.all(".trace tbody tr").size() < TypedSheet.from(right).traceRows()) {
      browser.click(browser.find("#add-row"));
    }
    Client.with(right, Map.of("h", "100")).forEach(browser::fill);
    browser.handIn();
    assertThat(browser.find("[data-score]").getText()).isEqualTo("9.5");
    browser.fill("h", right.get("h"));
    browser.handIn();
    assertThat(browser.find("[data-score]").getText()).isEqualTo("10");
  }

  private void overrideTheTrace() {
    browser.open("/signin/staff?next=/assignments/1");
    send(Map.of("login", "teacher", "password", Classroom.PASSWORD));
    browser.follow("Grades");
    browser.follow(STUDENT);
    assertThat(browser.all("[data-attempt]")).hasSize(2);
    browser.click(browser.find(".breakdown [data-half=kmp] summary"));
    browser.awaitPageAfter(() -> browser.click(browser.find("[data-part=trace] a")));
    send(Map.of("points", "0", "reason", "Could not explain the trace"));
    assertThat(browser.find("[data-points]").getText()).isEqualTo("7.5 of 10");
  }

  private void send(Map<String, String> fields) {
    fields.forEach(browser::fill);
    browser.awaitPageAfter(() -> browser.click(browser.find("main button.primary")));
  }
}
