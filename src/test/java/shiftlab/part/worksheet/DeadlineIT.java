package shiftlab.part.worksheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;
import shiftlab.testing.Client;

/** A page that is open while the deadline passes. The device's clock is months off the server's. */
class DeadlineIT extends PhoneBehindRelay {
  private static final String LATE = "буде здано із запізненням, і за неї нарахують 80%";
  private final Instant due = room.assignment().settings().schedule().due();
  private final Client staff = site.as(room.instructor());

  private void setTheDeviceForward(int days) {
    browser.script(
        "const now = Date.now, step = arguments[0] * 864e5; Date.now = () => now() + step", days);
  }

  private void awaitLate(boolean late) {
    browser.await(() -> browser.text().contains(LATE) == late);
  }

  @Test
  void theSheetAndTheQuestionSaySoAndTakeItBackAfterAnExtension() {
    staff.submit(room.staffPath() + "/settings", Map.of("counted", "last"));
    room.handIn(student, room.withH(student, 100));
    reload();
    browser.enter(room.right(student));
    browser.click(browser.find("[name=ask]"));
    assertThat(browser.find("#confirm").getText())
        .contains("замінить спробу 1 (95 зі 100), навіть якщо дасть менше")
        .doesNotContain(LATE);

    site.clock().set(due.plusSeconds(60));
    setTheDeviceForward(1);
    browser.await(() -> browser.find("#confirm").getText().contains(LATE));
    assertThat(browser.find("#confirm").getText()).contains("знизить вашу оцінку");
    browser.assertSound();
    browser.screenshot("late-question");

    browser.click(browser.find("[data-back]"));
    staff.submit(room.staffPath() + "/terms?student=" + student.id(), Map.of("days", "1"));
    browser.click(browser.find("[name=ask]"));
    awaitLate(false);
  }

  @Test
  void theOfflineCopyGoesByTheServersClock() {
    site.clock().set(due.plusSeconds(58));
    reload();
    relay.cut();
    reload();
    browser.awaitDraft("copy");

    awaitLate(true);
    browser.screenshot("late-copy");
  }

  @Test
  void anUploadSaysSoToo() {
    staff.submit(room.staffPath() + "/settings", Map.of("points-program", "25"));
    site.clock().set(due.plusSeconds(58));
    browser.open(room.myPath() + "/parts/program");
    site.clock().set(due.plusSeconds(60));

    awaitLate(true);
    assertThat(browser.find("[data-stakes]").getText()).contains("щонайбільше 20 із 25");
  }
}
