package shiftlab.export;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static shiftlab.export.AwkwardClass.CYRILLIC;
import static shiftlab.export.AwkwardClass.scale;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.support.ui.Select;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.testing.Browser;

/** The export page and the journal, in a browser and on paper. */
class ExportPagesIT {
  private final AwkwardClass people = new AwkwardClass();
  private final Browser browser = new Browser(people.site.root());
  @TempDir Path downloads;

  @BeforeEach
  void signIn() {
    people.site.signIn(browser, people.room.instructor());
    browser.devTools(
        "Browser.setDownloadBehavior",
        Map.of("behavior", "allow", "downloadPath", downloads.toString()));
  }

  @AfterEach
  void stop() {
    browser.close();
    people.close();
  }

  private void choose(String group) {
    new Select(browser.field("group")).selectByValue(group);
  }

  private String download(String format, String name) throws IOException {
    browser.click(browser.find("[data-format=" + format + "]"));
    Path file = downloads.resolve(name);
    browser.await(() -> file.toFile().length() > 0);
    return Files.readString(file);
  }

  private void look(String name) {
    for (int width : List.of(1366, 360)) {
      browser.resize(width, width == 360 ? 1500 : 1100);
      browser.script("scrollTo(0, 0)");
      browser.screenshot(name + "-" + width);
      browser.assertSound();
    }
  }

  @Test
  void theNamesAndTheFileFollowTheChosenGroup() throws IOException {
    browser.open(people.room.staffPath() + "/export?lang=uk&group=КН-21");
    assertThat(browser.all("[data-ungraded]")).isEmpty();
    browser.click(browser.find("summary"));

    choose("КН-22");
    browser.await(() -> browser.find("[data-ungraded]").getText().contains("Idle Ivan"));

    assertThat(browser.find("[data-left-out]").getText()).contains("КН-22", "=1+1");
    browser.click(browser.all("summary").get(1));
    look("export-uk");
    assertThat(download("canvas", "Lab_5-КН-22-canvas.csv"))
        .contains("=1+1")
        .doesNotContain("Idle Ivan", CYRILLIC);
  }

  @Test
  void withoutScriptsNobodyIsLeftOutUnnamed() throws IOException {
    browser.devTools("Emulation.setScriptExecutionDisabled", Map.of("value", true));
    browser.open(people.room.staffPath() + "/export?group=КН-21&open=canvas");

    choose("КН-22");
    assertThat(download("csv", "Lab_5-КН-22.csv")).contains("Idle Ivan").doesNotContain(CYRILLIC);
    browser.click(browser.find("[data-format=canvas]"));
    browser.await(() -> browser.text().contains("Nothing has been downloaded yet"));

    assertThat(browser.find("[data-ungraded]").getText()).contains("КН-22", "Idle Ivan");
    assertThat(download("canvas", "Lab_5-КН-22-canvas.csv"))
        .contains("=1+1")
        .doesNotContain("Idle Ivan");
  }

  @ParameterizedTest
  @CsvSource({"4, 594", "20, 841"})
  void theJournalPrintsASheetForEachGroup(int assignments, int paperWidth) throws IOException {
    for (int number = 3; number <= 30; number++) {
      people.add("Костянтиненко Олександра Іванівна", "КН-21", number, "", "");
    }
    for (int lab = 2; lab <= assignments; lab++) {
      Assignment assignment = people.assign("Лабораторна робота " + lab, scale(25, 15), "КН-21");
      for (Student student : people.site.wiring().grades().students(assignment)) {
        if ((student.id() + lab) % 9 != 0) {
          people.give(assignment, student, "total", 45 + (student.id() * 7 + lab * 11) % 56);
        }
      }
    }
    browser.open(people.room.coursePath() + "/journal?lang=uk");
    look("journal-uk-" + assignments);

    byte[] pdf = browser.savePrint("journal-uk-" + assignments);
    assertThat(new String(pdf, ISO_8859_1).lines().filter(line -> line.startsWith("/MediaBox")))
        .hasSize(2)
        .allMatch(box -> box.startsWith("/MediaBox [0 0 " + paperWidth));
    choose("КН-22");
    assertThat(browser.find("[data-print]").isEnabled()).isFalse();
    assertThat(download("csv", "Відомість-Алгоритми-КН-22.csv"))
        .contains("Idle Ivan")
        .doesNotContain(CYRILLIC);
  }
}
