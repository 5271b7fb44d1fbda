package shiftlab.gradebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import shiftlab.assignment.Assignment;
import shiftlab.demo.CourseMaker;
import shiftlab.demo.MadeUpCourse;
import shiftlab.grade.Grade;
import shiftlab.http.Language;
import shiftlab.http.Messages;
import shiftlab.testing.Browser;
import shiftlab.testing.TestSite;

/** An instructor's work at the desk, in Ukrainian. */
class DeskIT {
  private static final String GROUP = "ДЕМО-102";
  private static final int MOST_TABS = 80;

  private final TestSite site = new TestSite();
  private final Browser browser = new Browser(site.root());
  private final MadeUpCourse course =
      site.wiring().demo().make(45, CourseMaker.LEFT_OUT, Messages.in(Language.UK));
  private final Assignment assignment = course.assignment();

  @BeforeEach
  void signIn() {
    site.signIn(browser, course.instructor());
    browser.resize(1366, 768);
    browser.open("/assignments/1?lang=uk");
  }

  @AfterEach
  void stop() {
    browser.close();
    site.close();
  }

  private boolean isFocused(String css) {
    return (Boolean) browser.script("return document.activeElement.matches(arguments[0])", css);
  }

  private void tabTo(String css) {
    for (int presses = 0; presses < MOST_TABS && !isFocused(css); presses++) {
      browser.type(Keys.TAB);
    }
    assertThat(isFocused(css)).as(css + " by the Tab key").isTrue();
  }

  private void press(CharSequence... keys) {
    browser.awaitPageAfter(() -> browser.type(keys));
  }

  private List<Grade> grades(String group) {
    return site.wiring().grades().of(assignment).stream()
        .filter(grade -> grade.student().group().equals(group))
        .toList();
  }

  private String commentOf(int student) {
    return site.wiring().overrides().comments(assignment).getOrDefault(student, "");
  }

  @Test
  void aGroupIsMarkedAndAGradeOverriddenByKeyboardAlone() {
    long waiting =
        site.wiring()
            .database()
            .count(
                "SELECT count(*) FROM answer JOIN student ON id = student_id WHERE mark IS NULL AND NOT blank AND group_name = ?",
                GROUP);
    List<Grade> others = grades("ДЕМО-101");
    tabTo("[data-group='" + GROUP + "'] a[href*=marking]");
    press(Keys.ENTER);
    tabTo("main .primary");
    press(Keys.ENTER);
    browser.screenshot("desk-mark");
    browser.assertSound();

    int marks = 0;
    while (!browser.driver().getCurrentUrl().contains("/gradebook")) {
      browser.await(() -> isFocused("#field-mark, .primary"));
      if (isFocused("#field-mark") && browser.value("mark").isEmpty()) {
        marks++;
        press("8", Keys.ENTER);
      } else {
        press(Keys.ENTER);
      }
    }

    assertThat(grades(GROUP)).noneMatch(Grade::awaitsMark);
    assertThat(grades("ДЕМО-101")).isEqualTo(others);
    assertThat(marks).isPositive().isLessThan((int) waiting / 2);

    tabTo(".gradebook tbody a");
    press(Keys.ENTER);
    press(Keys.ARROW_RIGHT);
    tabTo("[data-part=total] a");
    press(Keys.ENTER);
    browser.await(() -> isFocused("#field-value"));
    press("9,5", Keys.TAB, "Пояснила все на захисті", Keys.ENTER);

    assertThat(grades(GROUP).get(1).points()).isEqualByComparingTo("9.5");
    assertThat(browser.find("[data-points]").getText()).isEqualTo("9,5 із 10");
    assertThat(browser.find(".neighbours > span").getText()).isEqualTo("2 із 15");
  }

  @Test
  void tabStopsOnlyAtTheSheetsWrongCells() {
    browser.open("/assignments/1/students/1");

    tabTo(".compared input");
    assertThat(browser.focused()).isEqualTo("h");
    browser.type(Keys.TAB);
    assertThat(isFocused(".compared input")).isFalse();
  }

  @Test
  void aNoteUsedBeforeBringsItsMark() {
    browser.open("/assignments/1/marking/1?group=" + GROUP);
    browser.follow("Почати перевірку");
    browser.await(() -> isFocused("#field-mark"));
    tabTo(".used-notes li:last-child button");

    browser.type(Keys.ENTER);

    assertThat(browser.find(".used-notes li:last-child").getText().replaceAll("\\s+", " "))
        .startsWith(browser.value("mark") + " " + browser.value("note") + " ×");
    assertThat(browser.focused()).isEqualTo("field-mark");
  }

  @Test
  void noWayOutLosesATypedComment() {
    browser.open("/assignments/1/students/20");
    browser.fill("comment", "Клавішами");
    browser.awaitPageAfter(
        () ->
            new Actions(browser.driver())
                .keyDown(Keys.CONTROL)
                .sendKeys(Keys.ENTER)
                .keyUp(Keys.CONTROL)
                .perform());
    browser.fill("comment", "Кнопкою");
    browser.awaitPageAfter(() -> browser.click(browser.find("[data-step=next]")));
    browser.fill("comment", "Посиланням");
    browser.follow("English");
    browser.follow("Overview");

    assertThat(browser.driver().getCurrentUrl()).endsWith("/assignments/1");
    assertThat(List.of(commentOf(20), commentOf(21), commentOf(22)))
        .containsExactly("Клавішами", "Кнопкою", "Посиланням");

    browser.open("/assignments/1/students/23?lang=uk");
    browser.fill("comment", "Не надіслано");
    browser.open("/assignments/1/log");
    browser.open("/assignments/1/students/23");

    assertThat(browser.value("comment")).isEqualTo("Не надіслано");
    browser.assertInView("[data-restored]");
    browser.follow("Зберегти");
    assertThat(commentOf(23)).isEqualTo("Не надіслано");
    assertThat(browser.find("[data-restored]").isDisplayed()).isFalse();
  }

  @Test
  void theTabsCopyNeverReplacesAColleaguesLaterComment() {
    browser.open("/assignments/1/students/20");
    browser.fill("comment", "Збережений");
    browser.awaitPageAfter(() -> browser.click(browser.find("[data-step=next]")));
    browser.fill("comment", "Не надісланий");
    browser.open("/assignments/1/log");
    for (int student : List.of(20, 21)) {
      site.as(course.instructor())
          .send("/assignments/1/students/" + student + "?lang=uk", Map.of("comment", "Від колеги"));
    }

    browser.open("/assignments/1/students/20");
    assertThat(browser.value("comment")).isEqualTo("Від колеги");
    browser.open("/assignments/1/students/21");
    assertThat(browser.value("comment")).isEqualTo("Від колеги\nНе надісланий");
  }

  @Test
  void aPassMarkFollowsThePoints() {
    browser.open("/assignments/1/settings");

    browser.fill("points-kmp", "15");
    browser.fill("points-rabin-karp", "10");
    assertThat(browser.find("#field-points").getText()).isEqualTo("31");

    assertThat(browser.value("pass-mark")).isEqualTo("18,6");
  }
}
