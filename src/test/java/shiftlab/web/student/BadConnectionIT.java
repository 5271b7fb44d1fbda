package shiftlab.web.student;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Alert;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.support.ui.ExpectedConditions;
import org.openqa.selenium.support.ui.WebDriverWait;
import shiftlab.course.people.Student;
import shiftlab.testing.Browser;
import shiftlab.testing.Classroom;
import shiftlab.testing.Relay;
import shiftlab.testing.Relay.Fate;
import shiftlab.testing.TestSite;

/** A phone whose connection fails in each of the ordinary ways. Loopback counts as HTTPS. */
class BadConnectionIT {
  private static final TestSite SITE = new TestSite();
  private static final Relay RELAY = new Relay(SITE.root());
  private static final Browser BROWSER = new Browser(RELAY.root());
  private static final String SAVES = "POST .*/draft";
  private static int rooms;

  private final Classroom room = new Classroom(SITE.lab(), "teacher" + rooms++);
  private final Student student = room.enrol("Тестенко Ірина " + rooms, 1);
  private final String sheet = room.myPath() + "/sheet";

  @BeforeEach
  void openTheSheet() {
    RELAY.mend();
    SITE.signIn(BROWSER, student);
    BROWSER.script("localStorage.clear()");
    BROWSER.resize(360, 640);
    BROWSER.open(sheet + "?lang=uk");
    awaitCopy(sheet);
  }

  @AfterAll
  static void stop() throws IOException {
    BROWSER.close();
    RELAY.close();
    SITE.close();
  }

  private static boolean hasCopy(String path) {
    return (Boolean)
        BROWSER.script(
            "return navigator.serviceWorker.ready.then(() => caches.match(arguments[0], {ignoreVary: true})).then(Boolean)",
            path);
  }

  private static void awaitCopy(String path) {
    BROWSER.await(() -> hasCopy(path));
  }

  private static String status() {
    return BROWSER.find("[data-draft-state]").getText();
  }

  private static double placeOnScreen(String cell) {
    return ((Number)
            BROWSER.script("return arguments[0].getBoundingClientRect().top", BROWSER.field(cell)))
        .doubleValue();
  }

  private static void reload() {
    BROWSER.driver().navigate().refresh();
  }

  private static void reconnect() {
    RELAY.mend();
    BROWSER.script("dispatchEvent(new Event('online'))");
  }

  private Map<String, String> draft() {
    return SITE.lab().works().find(room.assignment(), student).orElseThrow().draft().fields();
  }

  private int used() {
    return room.grade(student).attempts().size();
  }

  @Test
  void withoutItsScriptThePageClaimsNoSaveAndTheButtonStillSaves() {
    RELAY.fail("GET .*\\.js", Fate.NEVER_ARRIVES);
    try (Browser fresh = new Browser(RELAY.root())) {
      SITE.signIn(fresh, student);
      fresh.open(sheet + "?lang=en");
      fresh.fill("h", "7");
      fresh.await(() -> fresh.text().contains("not being saved automatically"));
      assertThat(fresh.text()).doesNotContain("Draft saved");
      fresh.follow("Save the draft");
      assertThat(draft()).containsEntry("h", "7");
      assertThat(fresh.text()).doesNotContain("Draft saved");

      // The script arrives after all, when more has been typed.
      fresh.fill("p", "3");
      RELAY.mend();
      fresh.script("import(document.querySelector('script').src + '?again')");
      fresh.awaitDraft("saved");
      assertThat(draft()).containsEntry("p", "3");
    }
  }

  @Test
  void aSaveIsCalledSavedOnlyOnceConfirmedAndKeptOnlyWhereTheDeviceTookIt() {
    assertThat(status()).doesNotContain("збережено");
    RELAY.fail(SAVES, Fate.LOSES_ITS_REPLY);
    BROWSER.fill("h", "7");
    double place = placeOnScreen("h");
    BROWSER.awaitDraft("failed");
    assertThat(status()).contains("не дійшла до сервера", "збережено на цьому пристрої");
    assertThat(placeOnScreen("h")).isCloseTo(place, within(2.0));
    BROWSER.script("document.getElementById('p').focus()");
    BROWSER.assertInView(".nearby");
    assertThat(BROWSER.find(".nearby").getText()).isEqualTo("Збережено лише на цьому пристрої");

    BROWSER.script("Storage.prototype.setItem = () => { throw new Error('full') }");
    BROWSER.fill("p", "3");
    assertThat(status()).doesNotContain("пристрої");
    reconnect();
    BROWSER.awaitDraft("saved");
    assertThat(draft()).containsEntry("h", "7").containsEntry("p", "3");
  }

  @Test
  void aHandInWaitsOnScreenThroughAReloadAndItsArrivalDecidesLateness() {
    SITE.as(room.instructor())
        .submit(room.staffPath() + "/settings", Map.of("closes", "2028-01-01T00:00"));
    RELAY.cut();
    BROWSER.fill("h", "7");
    BROWSER.confirmHandIn();
    for (int look = 0; look < 2; look++) {
      BROWSER.awaitDraft("waiting");
      assertThat(status()).contains("ще не здано", "коли вона надійде на сервер");
      BROWSER.assertInView("[data-draft-state]");
      assertThat(BROWSER.value("h")).isEqualTo("7");
      assertThat(BROWSER.field("h").getDomProperty("readOnly")).isEqualTo("true");
      reload();
    }
    BROWSER.awaitDraft("waiting");
    BROWSER.screenshot("waiting-uk");
    BROWSER.assertSound();
    assertThat(used()).isZero();
    SITE.clock().advance(Duration.ofDays(20));

    BROWSER.awaitPageAfter(RELAY::mend);
    assertThat(BROWSER.text()).contains("Спробу прийнято");
    assertThat(used()).isOne();
    assertThat(room.grade(student).late()).isTrue();
  }

  @Test
  void aHandInThatIsCalledOffIsOnlySaved() {
    RELAY.cut();
    BROWSER.fill("h", "7");
    BROWSER.confirmHandIn();
    BROWSER.awaitDraft("waiting");
    BROWSER.click(BROWSER.find("[data-cancel]"));
    BROWSER.fill("h", "8");
    reconnect();
    BROWSER.awaitDraft("saved");
    assertThat(draft()).containsEntry("h", "8");
    assertThat(used()).isZero();
  }

  @Test
  void aHandInWhoseReplyIsLostUsesOneAttempt() {
    BROWSER.fill("h", "7");
    RELAY.fail(SAVES, Fate.LOSES_ITS_REPLY);
    BROWSER.confirmHandIn();
    BROWSER.awaitDraft("waiting");
    BROWSER.awaitPageAfter(RELAY::mend);
    assertThat(BROWSER.driver().getCurrentUrl()).endsWith("/attempts/1");
    assertThat(used()).isOne();
  }

  @Test
  void theQuestionCountsAnAttemptWhoseReplyWasLost() {
    room.handIn(student, Map.of("h", "6"));
    reload();
    BROWSER.fill("h", "7");
    RELAY.fail(SAVES, Fate.LOSES_ITS_REPLY);
    BROWSER.confirmHandIn();
    BROWSER.awaitDraft("waiting");
    BROWSER.click(BROWSER.find("[data-cancel]"));
    reconnect();
    BROWSER.fill("h", "8");
    BROWSER.awaitDraft("saved");
    BROWSER.click(BROWSER.find("[name=ask]"));
    assertThat(BROWSER.find("#confirm").getText())
        .contains("Здати спробу 3 із 3?", "прийнято спробу 2", "остання спроба");

    RELAY.fail(SAVES, Fate.LOSES_ITS_REPLY);
    BROWSER.click(BROWSER.find("[data-hand-in]"));
    BROWSER.awaitDraft("waiting");
    BROWSER.click(BROWSER.find("[data-cancel]"));
    reconnect();
    BROWSER.await(() -> !BROWSER.find("[name=ask]").isDisplayed());
    assertThat(BROWSER.find("[data-attempts-left]").getText()).contains("0 із 3");
  }

  @Test
  void theStudentsOwnPagesNameAHandInThatWaitsOnAClosedPage() {
    RELAY.fail(SAVES, Fate.NEVER_ARRIVES);
    BROWSER.fill("h", "7");
    BROWSER.confirmHandIn();
    BROWSER.awaitDraft("waiting");
    for (String path : List.of("/my", room.myPath())) {
      BROWSER.open(path);
      assertThat(BROWSER.find("[data-unsent-of]").getText()).contains("Варіант 1 — її буде здано");
    }
    BROWSER.assertSound();
    BROWSER.screenshot("unsent-uk");
    RELAY.mend();
    BROWSER.click(BROWSER.find("[data-unsent-of] a"));
    BROWSER.await(() -> BROWSER.driver().getCurrentUrl().endsWith("/attempts/1"));
    BROWSER.open("/my");
    assertThat(BROWSER.find("[data-unsent-of]").isDisplayed()).isFalse();
  }

  @Test
  void theCopyKnowsOfTheLastAttempt() {
    room.handIn(student, Map.of("h", "5"));
    room.handIn(student, Map.of("h", "6"));
    reload();
    BROWSER.fill("h", "7");
    BROWSER.handIn();
    String copy = "return caches.match(arguments[0], {ignoreVary: true}).then(kept => kept.text())";
    BROWSER.await(() -> ((String) BROWSER.script(copy, sheet)).contains("attempts-left=\"0\""));
    RELAY.cut();
    BROWSER.open(sheet);
    assertThat(BROWSER.text()).contains("Залишилося спроб: 0 із 3");
  }

  @Test
  void offlineAGuidedAnswerAndSigningOutLeaveThePageOnScreen() {
    BROWSER.open("/guided/0");
    RELAY.cut();
    BROWSER.script("Object.defineProperty(navigator, 'onLine', {value: false})");
    BROWSER.field("answer").sendKeys("7", Keys.ENTER);
    BROWSER.await(() -> BROWSER.find("[data-offline]").isDisplayed());

    Alert refusal = pressSignOut();
    assertThat(refusal.getText()).contains("ви не вийшли");
    refusal.accept();
    assertThat(BROWSER.value("answer")).isEqualTo("7");
  }

  @Test
  void aComputerWithNoNetworkStillReachesItsOwnServer() {
    BROWSER.script("Object.defineProperty(navigator, 'onLine', {value: false})");
    BROWSER.fill("h", "7");
    BROWSER.follow("English");
    assertThat(BROWSER.text()).contains("Variant 1");
    assertThat(BROWSER.value("h")).isEqualTo("7");
  }

  @Test
  void aSheetThatWasOpenedOnceOpensOfflineWithAllThatWasTyped() {
    BROWSER.fill("h", "7");
    BROWSER.awaitDraft("saved");
    RELAY.cut();
    for (String path : List.of(sheet, "/", "/my", room.myPath() + "/attempts/1")) {
      BROWSER.open(path);
      BROWSER.awaitDraft("copy");
      assertThat(BROWSER.value("h")).as(path).isEqualTo("7");
    }
    BROWSER.fill("p", "3");
    BROWSER.awaitDraft("failed");
    reload();
    reconnect();
    BROWSER.awaitDraft("saved");
    assertThat(draft()).containsEntry("h", "7").containsEntry("p", "3");
  }

  @Test
  void aLineThatHangsGivesWayToTheCopy() {
    RELAY.fail(".*", Fate.HANGS);
    reload();
    BROWSER.awaitDraft("copy");
  }

  @Test
  void aPublicSheetOpensOfflineAndStaysWhenItCannotBeChecked() {
    BROWSER.open("/examples/kmp/try");
    awaitCopy("/examples/kmp/try");
    BROWSER.fill("f.1", "0");
    RELAY.cut();
    reload();
    BROWSER.click(BROWSER.find("#sheet .primary"));
    BROWSER.await(() -> BROWSER.find("[data-offline]").isDisplayed());
    RELAY.mend();
    BROWSER.follow("Перевірити");
    assertThat(BROWSER.field("f.1").getDomAttribute("data-verdict")).isEqualTo("correct");
  }

  @Test
  void aLostReplyFailedSavesAndReloadsAreNoConflict() {
    RELAY.fail(SAVES, Fate.LOSES_ITS_REPLY);
    BROWSER.fill("h", "7");
    BROWSER.awaitDraft("failed");
    assertThat(draft()).containsEntry("h", "7");
    // First the page comes from the copy, which is older than the lost save, and then afresh.
    for (String failing : List.of(".*", SAVES)) {
      RELAY.fail(failing, Fate.NEVER_ARRIVES);
      BROWSER.field("p").sendKeys("1");
      reload();
      BROWSER.awaitDraft("failed");
    }
    RELAY.cut();
    reload();
    reconnect();
    BROWSER.awaitDraft("saved");
    assertThat(draft()).containsEntry("h", "7").containsEntry("p", "11");
  }

  @Test
  void aLostReplyIsNoConflictOnACopyThatNeverHeardOfIt() {
    RELAY.fail(SAVES, Fate.LOSES_ITS_REPLY);
    BROWSER.fill("h", "7");
    BROWSER.awaitDraft("failed");
    RELAY.cut();
    BROWSER.fill("p", "3");
    reload();
    reconnect();
    BROWSER.awaitDraft("saved");
    assertThat(draft()).containsEntry("p", "3");
  }

  @Test
  void workFromAnotherDeviceIsStillAConflictAndStaysWithItsOwnTab() {
    String first = BROWSER.driver().getWindowHandle();
    BROWSER.driver().switchTo().newWindow(WindowType.TAB);
    BROWSER.open(sheet);
    RELAY.fail(SAVES, Fate.NEVER_ARRIVES);
    BROWSER.fill("h", "7");
    SITE.as(student).send(room.myPath() + "/draft", Map.of("h", "11"));
    reload();
    reconnect();
    BROWSER.awaitDraft("conflict");
    assertThat(draft()).containsEntry("h", "11");
    BROWSER.driver().close();

    BROWSER.driver().switchTo().window(first);
    reload();
    assertThat(BROWSER.value("h")).isEqualTo("11");
  }

  @Test
  void workThatMissedTheClosingIsShownAndReturnsWithAnExtension() {
    RELAY.cut();
    BROWSER.fill("h", "8675309");
    BROWSER.confirmHandIn();
    BROWSER.awaitDraft("waiting");
    BROWSER.open(SITE.root() + "/healthz");
    SITE.clock().set(room.assignment().settings().schedule().closes().plusSeconds(120));
    RELAY.mend();
    BROWSER.open(sheet);
    assertThat(BROWSER.find("[data-stranded]").getText()).contains("множник h: 8675309");

    SITE.as(room.instructor())
        .submit(room.staffPath() + "/terms?student=" + student.id(), Map.of("days", "2"));
    reload();
    BROWSER.awaitDraft("saved");
    assertThat(draft()).containsEntry("h", "8675309");
    assertThat(used()).isZero();
  }

  @Test
  void unsentWorkThatTheReleaseKeptIsSent() {
    BROWSER.script(
        "localStorage.setItem(arguments[0], JSON.stringify({values: {h: '7'}, revision: '0', writer: '1-2-3'}))",
        "shiftlab:" + sheet + " " + student.id());
    reload();
    BROWSER.awaitDraft("saved");
    assertThat(draft()).containsEntry("h", "7");
  }

  private static Alert pressSignOut() {
    BROWSER.script("document.getElementById('menu').togglePopover(true)");
    BROWSER.find("form[data-unsent] button").click();
    return new WebDriverWait(BROWSER.driver(), Duration.ofSeconds(40))
        .until(ExpectedConditions.alertIsPresent());
  }

  @Test
  void signingOutWarnsOfUnsentWorkAndThenLeavesNothing() {
    RELAY.fail(SAVES, Fate.NEVER_ARRIVES);
    BROWSER.fill("h", "8675309");
    BROWSER.awaitDraft("failed");
    BROWSER.open("/learn");
    Alert warning = pressSignOut();
    assertThat(warning.getText()).contains("лише на цьому пристрої");
    warning.dismiss();
    String stored = "return JSON.stringify({...localStorage})";
    assertThat((String) BROWSER.script(stored)).contains("8675309");

    BROWSER.awaitPageAfter(() -> pressSignOut().accept());
    assertThat(BROWSER.script(stored)).isEqualTo("{}");
    assertThat(hasCopy(sheet)).isFalse();
  }

  @Test
  void theNextStudentAtThisComputerFindsNoCopy() {
    SITE.signIn(BROWSER, room.enrol("Наступний Тарас", 2));
    BROWSER.open("/my");
    BROWSER.await(() -> !hasCopy(sheet));
  }

  @Test
  void theCountsHaveADraftAndWaitForTheConnectionToo() {
    SITE.as(room.instructor())
        .submit(room.staffPath() + "/settings", Map.of("weight-comparison", "10"));
    BROWSER.open(room.myPath() + "/parts/comparison");
    BROWSER.fill("naive", "30");
    BROWSER.awaitDraft("saved");
    assertThat(SITE.as(student).get(room.myPath() + "/parts/comparison").form())
        .containsEntry("naive", "30");
    BROWSER.assertSound();
    RELAY.fail(SAVES, Fate.NEVER_ARRIVES);
    BROWSER.field("naive").sendKeys(Keys.ENTER);
    BROWSER.type("11", Keys.ENTER, "19", Keys.ENTER);
    assertThat(List.of(BROWSER.value("rabin-karp"), BROWSER.value("kmp")))
        .containsExactly("11", "19");
    reload();
    BROWSER.confirmHandIn();
    BROWSER.awaitDraft("waiting");
    BROWSER.awaitPageAfter(RELAY::mend);
    assertThat(BROWSER.text()).contains("30", "11", "19");
    assertThat(BROWSER.driver().getCurrentUrl()).endsWith("/comparison/attempts/1");
  }
}
