package shiftlab.roster;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shiftlab.account.Student;
import shiftlab.testing.Browser;
import shiftlab.testing.Classroom;
import shiftlab.testing.TestSite;

/** The pages of a class on a phone, in Ukrainian, and on a laptop, in English. */
class ClassPagesIT {
  @ParameterizedTest
  @CsvSource({"uk, 360, light", "en, 1100, dark"})
  void everyPageIsAccessibleAndFitsTheScreen(String language, int width, String scheme) {
    try (TestSite site = new TestSite();
        Browser browser = new Browser(site.root())) {
      Pages pages = new Pages(browser, language);
      browser.resize(width, 1400);
      browser.prefer("prefers-color-scheme", scheme);
      pages.look("set-up", "/setup/" + site.site().setUpToken() + "?lang=" + language);

      Classroom room = new Classroom(site.wiring());
      Student student = room.enrol("Вигаданенко-Довгопрізвищенко Мар’яна Олександрівна", 1);
      room.enrol("Тестенко Ґнат", 1);
      room.handIn(student, room.withH(student, 100));
      site.wiring().courses().setJoinOpen(room.course(), true);
      pages.look("join", "/join/" + site.wiring().courses().get(room.course().id()).joinToken());
      pages.look("sign-in", "/signin");

      site.signIn(browser, room.instructor());
      pages.look("course", room.coursePath());
      pages.look("students", room.coursePath() + "/students");
      pages.look("student", room.coursePath() + "/students/" + student.id());
      pages.look("erase", room.coursePath() + "/erase");
      browser.open(room.coursePath() + "/import");
      browser.fill("pasted", "№;ПІБ;ID\n3;Ґалаґан Євген;00123\n4;;00124");
      pages.press("preview");
      pages.look("codes", room.coursePath() + "/codes");
      pages.press("slips");
      pages.look("new-assignment", room.coursePath() + "/new-assignment");
      pages.look("assignment", room.staffPath());

      site.signIn(browser, student);
      pages.look("my", "/my");
      pages.look("my-assignment", room.myPath());
      pages.look("my-attempt", room.myPath() + "/attempts/1");
      pages.look("my-sheet", room.myPath() + "/sheet");
    }
  }

  private record Pages(Browser browser, String language) {
    void look(String name, String path) {
      browser.open(path);
      check(name);
    }

    void press(String name) {
      browser.awaitPageAfter(() -> browser.click(browser.find("main button.primary")));
      check(name);
    }

    private void check(String name) {
      browser.screenshot("class-" + name + "-" + language);
      assertThat(browser.all("main [data-error]")).as(name).isEmpty();
      browser.assertSound();
    }
  }
}
