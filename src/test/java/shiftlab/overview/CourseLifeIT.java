package shiftlab.overview;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import shiftlab.testing.Browser;
import shiftlab.testing.Classroom;
import shiftlab.testing.TestSite;

/** An instructor tries the lab as a student, removes a colleague and archives the course. */
class CourseLifeIT {
  private final TestSite site = new TestSite();
  private final Classroom room = new Classroom(site.wiring());
  private final Browser browser = new Browser(site.root());

  @AfterEach
  void stop() {
    browser.close();
    site.close();
  }

  private void look(String name) {
    for (int width : List.of(360, 1366)) {
      browser.resize(width, 740);
      browser.assertSound();
      browser.screenshot(name + "-" + width);
    }
  }

  @Test
  void theLabIsTriedAsAStudentBeforeItOpens() {
    room.requireDefence();
    room.change(old -> old.with(old.schedule().moved(7, room.course().zone())));
    site.signIn(browser, room.instructor());
    browser.open(room.staffPath() + "?lang=uk");
    look("student-view-offer");
    browser.follow("Переглянути як студент");
    look("student-view");

    browser.awaitPageAfter(() -> browser.click(browser.find("main a[href$='/sheet']")));
    look("student-view-sheet");
    browser.enter(Map.of("h", "1"));
    browser.awaitDraft("saved");
    browser.handIn();
    assertThat(browser.driver().getCurrentUrl()).endsWith("/attempts/1");
    browser.follow("Відкрити захист");
    browser.awaitPageAfter(() -> browser.click(browser.find("#begin button")));
    assertThat(browser.all(".quiz-step")).hasSize(6);
    look("student-view-defence");

    browser.fill("number", "2");
    browser.follow("Почати заново");
    browser.follow("Мої роботи");
    assertThat(browser.text()).contains("Пробний Студент", "№ 2");
    browser.follow("Вийти з перегляду");
    assertThat(browser.text()).contains("Перегляд завершено");
  }

  @Test
  void aColleagueIsRemovedAndTheCourseArchived() {
    site.wiring()
        .courses()
        .addStaff(room.course().id(), new Classroom(site.wiring(), "colleague").instructor());
    site.signIn(browser, room.instructor());
    browser.open(room.coursePath() + "/settings?lang=uk");
    browser.script("scrollTo(0, 400)");
    look("colleagues");
    browser.follow("Вилучити з курсу");
    look("colleague-removal");
    browser.follow("Вилучити з курсу");
    assertThat(browser.all("[data-colleague]")).hasSize(1);

    browser.follow("Перенести курс до архіву");
    look("archiving");
    browser.follow("Перенести курс до архіву");
    browser.click(browser.find("[data-archived] summary"));
    look("archived-list");
    browser.follow("Алгоритми");
    look("archived-course");
    browser.follow("Повернути курс з архіву");
    browser.awaitPageAfter(() -> browser.click(browser.find("main .primary")));
    assertThat(browser.all(".banner")).isEmpty();
  }
}
