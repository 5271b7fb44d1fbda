package shiftlab.part.worksheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Alert;
import org.openqa.selenium.Keys;
import shiftlab.testing.Relay.Fate;

/** What opens with no connection, and what signing out leaves on the device. */
class OfflineCopyIT extends PhoneBehindRelay {
  private Alert pressSignOut() {
    browser.script("document.getElementById('menu').togglePopover(true)");
    browser.find("form[data-unsent] button").click();
    return browser.awaitAlert();
  }

  @Test
  void aSheetThatWasOpenedOnceOpensOfflineWithAllThatWasTyped() {
    browser.fill("h", "7");
    browser.awaitDraft("saved");
    relay.cut();
    for (String path : List.of(sheet, "/", "/my", room.myPath() + "/attempts/1")) {
      browser.open(path);
      browser.awaitDraft("copy");
      assertThat(browser.value("h")).as(path).isEqualTo("7");
    }
    browser.fill("p", "3");
    browser.awaitDraft("failed");
    reload();
    reconnect();
    browser.awaitDraft("saved");
    assertThat(draft()).containsEntry("h", "7").containsEntry("p", "3");
  }

  @Test
  void aLineThatHangsGivesWayToTheCopy() {
    relay.fail(".*", Fate.HANGS);
    reload();
    browser.awaitDraft("copy");
  }

  @Test
  void aPublicSheetOpensOfflineAndStaysWhenItCannotBeChecked() {
    browser.open("/examples/kmp/try");
    awaitCopy("/examples/kmp/try");
    browser.fill("f.1", "0");
    relay.cut();
    reload();
    browser.click(browser.find("#sheet .primary"));
    browser.await(() -> browser.find("[data-offline]").isDisplayed());
    relay.mend();
    browser.follow("Перевірити");
    assertThat(browser.field("f.1").getDomAttribute("data-verdict")).isEqualTo("correct");
  }

  @Test
  void theCopyKnowsOfTheLastAttempt() {
    room.handIn(student, Map.of("h", "5"));
    room.handIn(student, Map.of("h", "6"));
    reload();
    browser.fill("h", "7");
    browser.handIn();
    String copy = "return caches.match(arguments[0], {ignoreVary: true}).then(kept => kept.text())";
    browser.await(() -> ((String) browser.script(copy, sheet)).contains("attempts-left=\"0\""));
    relay.cut();
    browser.open(sheet);
    assertThat(browser.text()).contains("Залишилося спроб: 0 із 3");
  }

  @Test
  void offlineAGuidedAnswerAndSigningOutLeaveThePageOnScreen() {
    browser.open("/guided/0");
    relay.cut();
    browser.script("Object.defineProperty(navigator, 'onLine', {value: false})");
    browser.field("answer").sendKeys("7", Keys.ENTER);
    browser.await(() -> browser.find("[data-offline]").isDisplayed());

    Alert refusal = pressSignOut();
    assertThat(refusal.getText()).contains("ви не вийшли");
    refusal.accept();
    assertThat(browser.value("answer")).isEqualTo("7");
  }

  @Test
  void signingOutWarnsOfUnsentWorkAndThenLeavesNothing() {
    relay.fail(SAVES, Fate.NEVER_ARRIVES);
    browser.fill("h", "8675309");
    browser.awaitDraft("failed");
    browser.open("/learn");
    Alert warning = pressSignOut();
    assertThat(warning.getText()).contains("лише на цьому пристрої");
    warning.dismiss();
    String stored = "return JSON.stringify({...localStorage})";
    assertThat((String) browser.script(stored)).contains("8675309");

    browser.awaitPageAfter(() -> pressSignOut().accept());
    assertThat(browser.script(stored)).isEqualTo("{}");
    assertThat(hasCopy(sheet)).isFalse();
  }

  @Test
  void withoutRememberMeOnlyUnsentWorkStaysOnTheDevice() {
    browser.driver().manage().deleteAllCookies();
    browser.open("/signin");
    browser.fill("code", room.codeOf(student));
    browser.awaitPageAfter(() -> browser.field("code").sendKeys(Keys.ENTER));
    browser.open("/examples/kmp/try");
    browser.open(sheet);
    browser.fill("h", "8675309");
    browser.awaitDraft("saved");

    String stored = "return JSON.stringify({...localStorage})";
    assertThat((String) browser.script(stored)).doesNotContain("8675309", "Тестенко");
    assertThat(browser.script("return caches.keys()")).isEqualTo(List.of());

    relay.cut();
    browser.fill("p", "3");
    browser.awaitDraft("failed");
    assertThat((String) browser.script(stored)).contains("8675309").doesNotContain("Тестенко");
    reconnect();
    browser.awaitDraft("saved");
    assertThat((String) browser.script(stored)).doesNotContain("8675309", "Тестенко");
  }

  @Test
  void theNextStudentAtThisComputerFindsNoCopy() {
    site.signIn(browser, room.enrol("Наступний Тарас", 2));
    browser.open("/my");
    browser.await(() -> !hasCopy(sheet));
  }
}
