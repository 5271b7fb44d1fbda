package shiftlab.part.worksheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import shiftlab.account.Student;
import shiftlab.testing.Browser;
import shiftlab.testing.Classroom;
import shiftlab.testing.DatabaseLock;
import shiftlab.testing.TestSite;

/** The ways in which a browser loses work or attempts, tried in a real one. */
class GradedSheetIT {
  private static TestSite site;
  private static Classroom room;
  private static Browser browser;

  private Student student;
  private String code;

  @BeforeAll
  static void start() {
    site = new TestSite();
    room = new Classroom(site.wiring());
    browser = new Browser(site.root());
  }

  @AfterAll
  static void stop() {
    browser.close();
    site.close();
  }

  @BeforeEach
  void openTheSheet() {
    student = room.enrol("<b>x</b> Тестенко", 1);
    code = room.codeOf(student);
    browser.open("/signin?lang=en&next=" + room.myPath() + "/sheet");
    signIn();
  }

  private void signIn() {
    browser.awaitPageAfter(() -> browser.field("code").sendKeys(code, Keys.ENTER));
  }

  /** A sheet from the browser's memory reloads itself, which aborts the driver's own Back. */
  private static void travel(int pages) {
    browser.awaitPageAfter(() -> browser.script("history.go(arguments[0])", pages));
  }

  private Map<String, String> draft() {
    return room.draft(student);
  }

  private int used() {
    return room.attempts(student).size();
  }

  @Test
  void theDraftSavesItselfAndOpensOnAnotherDevice() {
    browser.fill("h", "7");
    browser.awaitDraft("saved");
    assertThat(site.as(student).get(room.myPath() + "/sheet").form()).containsEntry("h", "7");
    assertThat(browser.find(".who").getText()).isEqualTo("<b>x</b> Тестенко");
    browser.assertSound();
  }

  @Test
  void everyCellIsThereAfterTheSessionEndsBeforeSubmit() {
    Map<String, String> typed =
        Map.of("h", "7", "p", "3", "t.0", "12", "f.4", "1", "trace.1.matched", "2", "hits", "4, 9");
    site.clock().advance(Duration.ofHours(13));
    typed.forEach(browser::fill);
    browser.awaitDraft("signed-out");
    browser.handIn();
    assertThat(browser.text()).contains("Your session has ended");
    browser.assertSound();
    signIn();
    typed.forEach((name, text) -> assertThat(browser.value(name)).as(name).isEqualTo(text));
    assertThat(used()).isZero();
    browser.handIn();
    assertThat(used()).isOne();
  }

  @Test
  void aLockedDatabaseCostsNeitherTheWorkNorAnAttempt() throws SQLException {
    try (DatabaseLock lock = new DatabaseLock(site.folder())) {
      browser.fill("h", "7");
      browser.confirmHandIn();
      browser.awaitDraft("waiting");
      assertThat(browser.value("h")).isEqualTo("7");
    }
    browser.await(() -> browser.driver().getCurrentUrl().endsWith("/attempts/1"));
    assertThat(used()).isOne();
  }

  @Test
  void aStaleTabCannotOverwriteNewerWork() {
    String stale = browser.driver().getWindowHandle();
    browser.driver().switchTo().newWindow(org.openqa.selenium.WindowType.TAB);
    browser.open(room.myPath() + "/sheet");
    browser.fill("h", "11");
    browser.awaitDraft("saved");
    browser.driver().close();
    browser.driver().switchTo().window(stale);

    browser.fill("h", "22");
    browser.awaitDraft("conflict");
    browser.follow("Compare the versions");
    assertThat(draft()).containsEntry("h", "11");
    browser.assertSound();
    browser.screenshot("draft-conflict");
    browser.follow("Use the saved version");
    assertThat(browser.value("h")).isEqualTo("11");
    browser.awaitDraft("saved");
  }

  @Test
  void aDoubleClickARefreshAndBackAndForwardUseOneAttempt() {
    browser.fill("h", "7");
    browser.click(browser.find("[name=ask]"));
    WebElement submit = browser.find("[data-hand-in]");
    browser.script("arguments[0].scrollIntoView({block: 'center'})", submit);
    browser.awaitPageAfter(() -> new Actions(browser.driver()).doubleClick(submit).perform());
    browser.driver().navigate().refresh();
    travel(-1);
    travel(1);
    assertThat(browser.driver().getCurrentUrl()).endsWith("/attempts/1");
    travel(-1);
    assertThat(browser.value("h")).isEqualTo("7");
    browser.handIn();
    assertThat(browser.text()).contains("used no further attempt");
    assertThat(used()).isOne();
  }

  @Test
  void enterAndTheLanguageSwitchHandNothingIn() {
    browser.fill("h", "7");
    browser.field("positions").sendKeys("5", Keys.ENTER);
    browser.follow("Українська");
    assertThat(browser.value("h")).isEqualTo("7");
    assertThat(used()).isZero();
  }

  @Test
  void afterSigningOutBackShowsNoWork() {
    browser.follow("Sign out");
    browser.script("history.back()");
    browser.await(() -> browser.driver().getCurrentUrl().contains("/signin"));
  }

  @Test
  void aBrowserInTheCoursesZoneIsNotToldOfZones() {
    browser.devTools("Emulation.setTimezoneOverride", Map.of("timezoneId", "Europe/Kiev"));
    browser.open(room.myPath());
    assertThat(browser.text()).contains("15 March 2027, 23:59").doesNotContain("UTC", "Europe");
  }

  @ParameterizedTest
  @CsvSource({"Europe/Kiev, false", "Europe/Warsaw, true", "Africa/Johannesburg, false"})
  void aTimeInASentenceKeepsItsOffsetOnlyWhereTheClockHasAnotherThatDay(String zone, boolean kept) {
    browser.devTools("Emulation.setTimezoneOverride", Map.of("timezoneId", zone));
    Instant now = site.clock().instant();
    site.clock().set(room.assignment().settings().schedule().opens().minusSeconds(1));
    try {
      browser.open(room.myPath() + "/sheet?lang=uk");
    } finally {
      site.clock().set(now);
    }
    assertThat(browser.text()).contains("відкриється 1 березня 2027");
    assertThat(browser.text().contains("(UTC+02:00)")).isEqualTo(kept);
  }

  @Test
  void aBrowserInAThirdZoneShowsTheSameInstant() {
    browser.devTools("Emulation.setTimezoneOverride", Map.of("timezoneId", "America/Toronto"));
    browser.open(room.myPath());
    assertThat(browser.find("time[datetime='2027-03-15T21:59:00Z']").getText())
        .contains("23:59 (UTC+02:00)");
    assertThat(browser.find("[data-local-due]").getText()).contains("15 March 2027", "17:59");
  }
}
