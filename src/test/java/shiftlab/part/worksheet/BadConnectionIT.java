package shiftlab.part.worksheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WindowType;
import shiftlab.testing.Browser;
import shiftlab.testing.Relay.Fate;

/** Saves and hand-ins over a connection that fails in each of the ordinary ways. */
class BadConnectionIT extends PhoneBehindRelay {
  private String status() {
    return browser.find("[data-draft-state]").getText();
  }

  private double placeOnScreen(String cell) {
    return ((Number)
            browser.script("return arguments[0].getBoundingClientRect().top", browser.field(cell)))
        .doubleValue();
  }

  private int used() {
    return room.attempts(student).size();
  }

  @Test
  void withoutItsScriptThePageClaimsNoSaveAndTheButtonStillSaves() {
    relay.fail("GET .*\\.js", Fate.NEVER_ARRIVES);
    try (Browser fresh = new Browser(relay.root())) {
      site.signIn(fresh, student);
      fresh.open(sheet + "?lang=en");
      fresh.fill("h", "7");
      fresh.await(() -> fresh.text().contains("not being saved automatically"));
      assertThat(fresh.text()).doesNotContain("Draft saved");
      fresh.follow("Save the draft");
      assertThat(draft()).containsEntry("h", "7");
      assertThat(fresh.text()).doesNotContain("Draft saved");

      // The script arrives after all, when more has been typed.
      fresh.fill("p", "3");
      relay.mend();
      fresh.script("import(document.querySelector('script').src + '?again')");
      fresh.awaitDraft("saved");
      assertThat(draft()).containsEntry("p", "3");
    }
  }

  @Test
  void aSaveIsCalledSavedOnlyOnceConfirmedAndKeptOnlyWhereTheDeviceTookIt() {
    assertThat(status()).doesNotContain("збережено");
    relay.fail(SAVES, Fate.LOSES_ITS_REPLY);
    browser.fill("h", "7");
    double place = placeOnScreen("h");
    browser.awaitDraft("failed");
    assertThat(status()).contains("не дійшла до сервера", "збережено на цьому пристрої");
    assertThat(placeOnScreen("h")).isCloseTo(place, within(2.0));
    browser.script("document.getElementById('p').focus()");
    browser.assertInView(".nearby");
    assertThat(browser.find(".nearby").getText()).isEqualTo("Збережено лише на цьому пристрої");

    browser.script("Storage.prototype.setItem = () => { throw new Error('full') }");
    browser.fill("p", "3");
    assertThat(status()).doesNotContain("пристрої");
    reconnect();
    browser.awaitDraft("saved");
    assertThat(draft()).containsEntry("h", "7").containsEntry("p", "3");
  }

  @Test
  void aHandInWaitsOnScreenThroughAReloadAndItsArrivalDecidesLateness() {
    site.as(room.instructor())
        .submit(room.staffPath() + "/settings", Map.of("closes", "2028-01-01T00:00"));
    relay.cut();
    browser.fill("h", "7");
    browser.confirmHandIn();
    for (int look = 0; look < 2; look++) {
      browser.awaitDraft("waiting");
      assertThat(status()).contains("ще не здано", "коли вона надійде на сервер");
      browser.assertInView("[data-draft-state]");
      assertThat(browser.value("h")).isEqualTo("7");
      assertThat(browser.field("h").getDomProperty("readOnly")).isEqualTo("true");
      reload();
    }
    browser.awaitDraft("waiting");
    browser.screenshot("waiting-uk");
    browser.assertSound();
    assertThat(used()).isZero();
    site.clock().advance(Duration.ofDays(20));

    browser.awaitPageAfter(relay::mend);
    assertThat(browser.text()).contains("Спробу прийнято");
    assertThat(used()).isOne();
    assertThat(room.grade(student).late()).isTrue();
  }

  @Test
  void aHandInThatIsCalledOffIsOnlySaved() {
    relay.cut();
    browser.fill("h", "7");
    browser.confirmHandIn();
    browser.awaitDraft("waiting");
    browser.click(browser.find("[data-cancel]"));
    browser.fill("h", "8");
    reconnect();
    browser.awaitDraft("saved");
    assertThat(draft()).containsEntry("h", "8");
    assertThat(used()).isZero();
  }

  @Test
  void aHandInWhoseReplyIsLostUsesOneAttempt() {
    browser.fill("h", "7");
    relay.fail(SAVES, Fate.LOSES_ITS_REPLY);
    browser.confirmHandIn();
    browser.awaitDraft("waiting");
    browser.awaitPageAfter(relay::mend);
    assertThat(browser.driver().getCurrentUrl()).endsWith("/attempts/1");
    assertThat(used()).isOne();
  }

  @Test
  void theQuestionCountsAnAttemptWhoseReplyWasLost() {
    room.handIn(student, Map.of("h", "6"));
    reload();
    browser.fill("h", "7");
    relay.fail(SAVES, Fate.LOSES_ITS_REPLY);
    browser.confirmHandIn();
    browser.awaitDraft("waiting");
    browser.click(browser.find("[data-cancel]"));
    reconnect();
    browser.fill("h", "8");
    browser.awaitDraft("saved");
    browser.click(browser.find("[name=ask]"));
    assertThat(browser.find("#confirm").getText())
        .contains("Здати спробу 3 із 3?", "прийнято спробу 2", "остання спроба");

    relay.fail(SAVES, Fate.LOSES_ITS_REPLY);
    browser.click(browser.find("[data-hand-in]"));
    browser.awaitDraft("waiting");
    browser.click(browser.find("[data-cancel]"));
    reconnect();
    browser.await(() -> !browser.find("[name=ask]").isDisplayed());
    assertThat(browser.find("[data-attempts-left]").getText()).contains("0 із 3");
  }

  @Test
  void theStudentsOwnPagesNameAHandInThatWaitsOnAClosedPage() {
    relay.fail(SAVES, Fate.NEVER_ARRIVES);
    browser.fill("h", "7");
    browser.confirmHandIn();
    browser.awaitDraft("waiting");
    for (String path : List.of("/my", room.myPath())) {
      browser.open(path);
      assertThat(browser.find("[data-unsent-of]").getText()).contains("Варіант 1 — її буде здано");
    }
    browser.assertSound();
    browser.screenshot("unsent-uk");
    relay.mend();
    browser.click(browser.find("[data-unsent-of] a"));
    browser.await(() -> browser.driver().getCurrentUrl().endsWith("/attempts/1"));
    browser.open("/my");
    assertThat(browser.find("[data-unsent-of]").isDisplayed()).isFalse();
  }

  @Test
  void aComputerWithNoNetworkStillReachesItsOwnServer() {
    browser.script("Object.defineProperty(navigator, 'onLine', {value: false})");
    browser.fill("h", "7");
    browser.follow("English");
    assertThat(browser.text()).contains("Variant 1");
    assertThat(browser.value("h")).isEqualTo("7");
  }

  @Test
  void aLostReplyFailedSavesAndReloadsAreNoConflict() {
    relay.fail(SAVES, Fate.LOSES_ITS_REPLY);
    browser.fill("h", "7");
    browser.awaitDraft("failed");
    assertThat(draft()).containsEntry("h", "7");
    // First the page comes from the copy, which is older than the lost save, and then afresh.
    for (String failing : List.of(".*", SAVES)) {
      relay.fail(failing, Fate.NEVER_ARRIVES);
      browser.field("p").sendKeys("1");
      reload();
      browser.awaitDraft("failed");
    }
    relay.cut();
    reload();
    reconnect();
    browser.awaitDraft("saved");
    assertThat(draft()).containsEntry("h", "7").containsEntry("p", "11");
  }

  @Test
  void aLostReplyIsNoConflictOnACopyThatNeverHeardOfIt() {
    relay.fail(SAVES, Fate.LOSES_ITS_REPLY);
    browser.fill("h", "7");
    browser.awaitDraft("failed");
    relay.cut();
    browser.fill("p", "3");
    reload();
    reconnect();
    browser.awaitDraft("saved");
    assertThat(draft()).containsEntry("p", "3");
  }

  @Test
  void workFromAnotherDeviceIsStillAConflictAndStaysWithItsOwnTab() {
    String first = browser.driver().getWindowHandle();
    browser.driver().switchTo().newWindow(WindowType.TAB);
    browser.open(sheet);
    relay.fail(SAVES, Fate.NEVER_ARRIVES);
    browser.fill("h", "7");
    site.as(student).send(room.myPath() + "/draft", Map.of("h", "11"));
    reload();
    reconnect();
    browser.awaitDraft("conflict");
    assertThat(draft()).containsEntry("h", "11");
    browser.driver().close();

    browser.driver().switchTo().window(first);
    reload();
    assertThat(browser.value("h")).isEqualTo("11");
  }

  @Test
  void workThatMissedTheClosingIsShownAndReturnsWithAnExtension() {
    relay.cut();
    browser.fill("h", "8675309");
    browser.confirmHandIn();
    browser.awaitDraft("waiting");
    browser.open(site.root() + "/healthz");
    // Straight after leaving a page that asks about it, another navigation sometimes stalls.
    browser.await(() -> browser.driver().getPageSource().contains(">ok<"));
    site.clock().set(room.assignment().settings().schedule().closes().plusSeconds(120));
    relay.mend();
    browser.open(sheet);
    assertThat(browser.find("[data-stranded]").getText()).contains("множник h: 8675309");

    site.as(room.instructor())
        .submit(room.staffPath() + "/terms?student=" + student.id(), Map.of("days", "2"));
    reload();
    browser.awaitDraft("saved");
    assertThat(draft()).containsEntry("h", "8675309");
    assertThat(used()).isZero();
  }

  @Test
  void unsentWorkThatTheReleaseKeptIsSent() {
    browser.script(
        """
        localStorage.setItem(arguments[0], JSON.stringify({
          values: {h: '7'}, revision: '0', writer: '1-2-3', writers: {'1-2-3': 1},
          task: '', handIn: false, rejected: false, title: 'Variant 1', at: 1}))
        """,
        "shiftlab:" + sheet + " " + student.id() + " 12345");
    reload();
    browser.awaitDraft("saved");
    assertThat(draft()).containsEntry("h", "7");
  }

  @Test
  void theCountsHaveADraftAndWaitForTheConnectionToo() {
    room.weigh(10, "comparison");
    browser.open(room.myPath() + "/parts/comparison");
    browser.fill("naive", "30");
    browser.awaitDraft("saved");
    assertThat(site.as(student).get(room.myPath() + "/parts/comparison").form())
        .containsEntry("naive", "30");
    browser.assertSound();
    relay.fail(SAVES, Fate.NEVER_ARRIVES);
    browser.field("naive").sendKeys(Keys.ENTER);
    browser.type("11", Keys.ENTER, "19", Keys.ENTER);
    assertThat(List.of(browser.value("rabin-karp"), browser.value("kmp")))
        .containsExactly("11", "19");
    reload();
    browser.confirmHandIn();
    browser.awaitDraft("waiting");
    browser.awaitPageAfter(relay::mend);
    assertThat(browser.text()).contains("30", "11", "19");
    assertThat(browser.driver().getCurrentUrl()).endsWith("/comparison/attempts/1");
  }
}
