package shiftlab.overview;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import shiftlab.testing.Browser;
import shiftlab.testing.Camera;
import shiftlab.testing.Classroom;
import shiftlab.testing.TestSite;

/**
 * A new instructor with a workbook of three made-up groups, and their students' phones, in
 * Ukrainian.
 */
class FirstDayIT {
  private static final List<List<String>> GROUPS =
      List.of(
          List.of("Вовк Ігор Ілліч", "Ґудзь Євген Юрійович (староста)", "Лис Анна Петрівна"),
          List.of("Крук Ольга Іванівна", "Сич Юрій Олегович"),
          List.of("Бойко Лев Остапович", "Дуб Марія Ярославівна"));

  private final TestSite site = new TestSite();
  private final Browser browser = new Browser(site.root());

  @AfterEach
  void stop() {
    browser.close();
    site.close();
  }

  private static Path workbook(Path folder) throws IOException {
    Path file = folder.resolve("groups.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "Test", "1.0")) {
      for (int group = 0; group < GROUPS.size(); group++) {
        Worksheet sheet = book.newWorksheet("КН-2" + (group + 1));
        sheet.value(0, 0, "№");
        sheet.value(0, 1, "ПІБ");
        for (int row = 1; row <= GROUPS.get(group).size(); row++) {
          sheet.value(row, 0, row);
          sheet.value(row, 1, GROUPS.get(group).get(row - 1));
        }
      }
    }
    return file;
  }

  private String scan(String css) throws IOException {
    byte[] picture = browser.find(css).getScreenshotAs(OutputType.BYTES);
    return Camera.scan(ImageIO.read(new ByteArrayInputStream(picture))).orElseThrow();
  }

  private void look(String name) {
    browser.screenshot("first-day-" + name + "-uk");
    browser.assertSound();
  }

  @Test
  void threeGroupsHaveAnOpenAssignmentWithinTenClicksAndASlipSignsItsOwnerIn(@TempDir Path folder)
      throws Exception {
    browser.resize(1200, 900);
    browser.devTools(
        "Page.addScriptToEvaluateOnNewDocument",
        Map.of(
            "source",
            "addEventListener('click', () => sessionStorage.clicks = +(sessionStorage.clicks ?? 0) + 1, true)"));
    browser.open("/setup/" + site.site().setUpToken() + "?lang=uk");
    browser
        .field("name")
        .sendKeys(
            "Викладачка Тестова",
            Keys.TAB,
            "teacher",
            Keys.TAB,
            Classroom.PASSWORD,
            Keys.TAB,
            "Алгоритми");
    browser.awaitPageAfter(() -> browser.click(browser.find("main .primary")));
    browser.follow("Імпортувати список");
    browser.field("file").sendKeys(workbook(folder).toString());
    browser.follow("Переглянути");
    look("preview");
    browser.follow("Зберегти список");
    browser.follow("Створити коди тим, хто їх не має");
    look("slips");
    String link = scan(".slip .qr");
    assertThat(link).isEqualTo(browser.find("[data-link]").getText());
    byte[] printed = browser.savePrint("first-day-slips-uk");
    assertThat(new String(printed, StandardCharsets.ISO_8859_1))
        .contains("/Count " + GROUPS.size());
    browser.follow("Нове завдання");
    browser.follow("Створити завдання");
    look("assignment");

    // Choosing the file takes a click on the field and one in the dialog, and the driver makes
    // neither.
    assertThat(Integer.parseInt((String) browser.script("return sessionStorage.clicks")) + 2)
        .isBetween(3, 10);
    assertThat(browser.text()).contains("відкрито", "Усі 7 0 0", "КН-21", "КН-22", "КН-23");

    browser.resize(360, 740);
    for (int visit = 0; visit < 2; visit++) {
      browser.driver().manage().deleteCookieNamed("shiftlab_session");
      browser.driver().get(link);
      browser.await(
          () ->
              browser.driver().getCurrentUrl().endsWith("/my")
                  && browser.text().contains("Вовк Ігор Ілліч"));
      assertThat(browser.script("return document.referrer")).isEqualTo(site.root() + "/signin");
    }
  }

  @Test
  void aClassmatesLinkDoesNotSwitchAccountsUnasked() {
    Classroom room = new Classroom(site.wiring());
    site.signIn(browser, room.enrol("Лис Анна", 1));
    browser.resize(360, 740);

    browser.open("/signin?lang=uk#" + room.codeOf(room.enrol("Вовк Ігор", 2)));

    browser.await(() -> browser.text().contains("вже є вхід: Лис Анна"));
    assertThat(browser.driver().getCurrentUrl()).doesNotContain("#");
    look("other-link");
    browser.awaitPageAfter(() -> browser.click(browser.find("main .primary")));
    assertThat(browser.text()).contains("Вовк Ігор");
  }

  @Test
  void theProjectedCodeLeadsToTheJoinFormWhichFindsTheStudentsLine() throws Exception {
    Classroom room = new Classroom(site.wiring());
    room.enrol("Лис Анна Петрівна", 3);
    site.signIn(browser, room.instructor());
    browser.resize(1280, 720);
    browser.open(room.coursePath() + "/codes?lang=uk");
    browser.follow("Відкрити реєстрацію");
    browser.click(browser.find("main [popovertarget]"));
    look("projector");
    String link = scan("#projector .qr");

    browser.driver().manage().deleteCookieNamed("shiftlab_session");
    browser.resize(360, 740);
    browser.driver().get(link);
    browser.field("name").sendKeys("Лис Анна", Keys.TAB, "KH-21", Keys.TAB, "4");
    browser.follow("Отримати код");
    look("join-question");
    browser.click(browser.field("line"));
    browser.follow("Отримати код");

    assertThat(browser.text()).contains("Лис Анна Петрівна");
    assertThat(site.wiring().students().all(room.course().id())).hasSize(1);
  }
}
