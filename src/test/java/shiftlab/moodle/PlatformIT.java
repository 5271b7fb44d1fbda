package shiftlab.moodle;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import shiftlab.testing.Browser;
import shiftlab.testing.Campus;
import shiftlab.testing.Classroom;
import shiftlab.testing.TestSite;
import shiftlab.testing.platform.Dialect;
import shiftlab.testing.platform.StandIn;
import shiftlab.testing.platform.StandInActivity;
import shiftlab.testing.platform.StandInCourse;
import shiftlab.testing.platform.StandInRole;
import shiftlab.testing.platform.User;

/** From registration to a grade in the platform's column, across sites in a real browser. */
class PlatformIT {
  private final TestSite site = new TestSite();
  private final Classroom room = new Classroom(site.wiring());
  private final Browser browser = new Browser(site.root());

  @AfterEach
  void stop() {
    browser.close();
    site.close();
  }

  private void enterFrame(String awaited) {
    browser.await(
        () -> {
          browser.driver().switchTo().defaultContent().switchTo().frame("tool");
          return !browser.all(awaited).isEmpty()
              && "complete".equals(browser.script("return document.readyState"));
        });
  }

  private void awaitPath(String path) {
    browser.await(
        () ->
            browser.driver().getCurrentUrl().equals(site.root() + path)
                && "complete".equals(browser.script("return document.readyState")));
  }

  /** Follows the link into the window that it opens, and returns the one that it was in. */
  private String intoNewWindow(String link) {
    Set<String> before = browser.driver().getWindowHandles();
    String opener = browser.driver().getWindowHandle();
    browser.click(browser.find(link));
    browser.await(() -> browser.driver().getWindowHandles().size() > before.size());
    browser
        .driver()
        .switchTo()
        .window(
            browser.driver().getWindowHandles().stream()
                .filter(handle -> !before.contains(handle))
                .findFirst()
                .orElseThrow());
    return opener;
  }

  private void register(StandIn platform) {
    site.signIn(browser, room.instructor());
    browser.open("/courses");
    browser.follow("Moodle and Canvas");
    browser.follow("Make a link for the administrator");
    browser.assertSound();
    browser.open(platform.registrationPage(browser.find("[data-link]").getText()));
    enterFrame("button.primary");
    browser.follow("Register");
    browser.click(browser.find("[data-close]"));
    browser.driver().switchTo().defaultContent();
    browser.await(() -> browser.find("#status").getText().equals("closed"));
    platform.activate();
  }

  private StandInActivity link(StandIn platform, StandInCourse course, User teacher) {
    browser.open(platform.linkingPage(course, teacher));
    enterFrame("[data-unconnected]");
    browser.screenshot("lti-picker");
    String picker = intoNewWindow("[data-unconnected] a");
    browser.await(() -> !browser.all("[name=course]").isEmpty());
    browser.click(browser.field("course"));
    browser.follow("Connect");
    browser.assertSound();
    browser.driver().close();
    browser.driver().switchTo().window(picker);
    enterFrame("[data-unconnected]");
    browser.follow("I have connected it");
    assertThat(browser.field("title").isDisplayed()).isFalse();
    browser.click(browser.find("[name=assignment][value='1']"));
    browser.click(browser.find("button.primary"));
    browser.await(() -> !course.activities().isEmpty());
    browser.driver().switchTo().defaultContent();
    return course.activities().get(0);
  }

  @ParameterizedTest
  @EnumSource(Dialect.class)
  void aTeacherSetsTheLabUpAndAStudentsGradeComesBack(Dialect dialect) {
    try (StandIn platform = new StandIn(dialect, site.clock())) {
      StandInCourse course = platform.course("Алгоритми 2027");
      User teacher =
          course.enrol("Оксана", "Вигадана", "teacher@example.test", StandInRole.TEACHER);
      User anna = course.enrol("Анна", "Лис", "anna@example.test", StandInRole.STUDENT);
      course.enrol("Ада", "Бук", "ada@example.test", StandInRole.STUDENT);
      register(platform);
      if (dialect == Dialect.CANVAS) {
        browser.open(platform.linkingPage(course, teacher));
        enterFrame("[data-error]");
        browser.open("/platforms");
        browser.follow("Accept this deployment");
      }
      StandInActivity activity = link(platform, course, teacher);

      browser.driver().get(platform.activityPage(activity, teacher, false));
      awaitPath("/assignments/1");
      browser.follow("Fetch the list");
      browser.assertSound();
      browser.follow("Fetch the list");
      browser.assertSound();
      browser.follow("Save the list");

      browser.open(platform.activityPage(activity, anna, true));
      enterFrame("[data-own-window]");
      intoNewWindow("[data-own-window]");
      awaitPath("/my/1/sheet");
      assertThat(browser.text()).contains("Variant 2");
      browser.enter(room.withH(site.wiring().students().all(1).get(1), 100));
      browser.handIn();
      Campus.awaitGrade(activity, anna, "95");

      browser.driver().get(platform.activityPage(activity, teacher, false));
      awaitPath("/assignments/1");
      browser.resize(360, 700);
      browser.await(
          () -> {
            browser.open("/assignments/1/platform?lang=uk");
            return browser.text().contains("Надіслано: 1");
          });
      browser.assertSound();
      browser.screenshot("lti-grades");
      assertThat(platform.violations()).isEmpty();
    }
  }

  @Test
  void thePagesFitAPhoneAndThePickerNeedsNoCookies() {
    try (Campus campus =
        new Campus(site.root(), site.as(room.instructor()), Dialect.MOODLE, site.clock())) {
      browser.resize(360, 700);
      browser.open(campus.platform().linkingPage(campus.course(), campus.teacher()));
      enterFrame("[data-unconnected]");
      assertThat(List.of("title", "points", "due"))
          .allMatch(name -> browser.field(name).isDisplayed());
      String picker = (String) browser.script("return location.href");
      browser.devTools("Network.clearBrowserCookies", Map.of());
      browser.click(browser.find("button.primary"));
      browser.await(() -> !campus.course().activities().isEmpty());

      site.signIn(browser, room.instructor());
      for (String page :
          List.of(picker, "/platforms", "/platforms/1", "/new-platform", "/signin")) {
        browser.open(page + "?lang=uk");
        browser.assertSound();
      }
    }
  }
}
