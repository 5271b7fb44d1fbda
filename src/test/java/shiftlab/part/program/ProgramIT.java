package shiftlab.part.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import shiftlab.problem.Exercise;
import shiftlab.problem.FaultyPrograms;
import shiftlab.testing.Browser;
import shiftlab.testing.Client;

/** A student on a phone and an instructor at a keyboard, in Ukrainian. */
@EnabledOnOs(OS.LINUX)
class ProgramIT extends RunningFixture {
  private final Browser browser = new Browser(site.root());

  @AfterEach
  void closeBrowser() {
    browser.close();
  }

  private void paste(String code) {
    browser.script("document.getElementById('code').value = arguments[0]", code);
  }

  private void look(String name) {
    browser.assertSound();
    browser.screenshot(name);
  }

  private void offline(boolean offline) {
    browser.devTools("Network.enable", Map.of());
    browser.devTools(
        "Network.emulateNetworkConditions",
        Map.of("offline", offline, "latency", 0, "downloadThroughput", -1, "uploadThroughput", -1));
  }

  @Test
  void aStudentPastesAProgramTriesItAndHandsItIn() {
    site.signIn(browser, student);
    browser.resize(360, 740);
    browser.open(path("program") + "?lang=uk");
    browser.click(browser.find("#language [value=python]"));
    browser.click(browser.find("[data-starter]"));
    browser.await(() -> browser.value("code").contains("Обчисліть тут відповідь"));
    look("program-form");

    paste(KMP.replace("i + 1 - k", "i + 2 - k"));
    browser.follow("Запустити на прикладі");
    assertThat(browser.find("#trial").getText()).contains("Місце в черзі: 1");
    browser.field("code").sendKeys("# далі");
    runAll();
    browser.await(() -> !browser.all("#trial [data-mistake=position-for-shift]").isEmpty());
    assertThat(browser.value("code")).endsWith("# далі");
    look("program-sample");

    paste("print(");
    browser.follow("Здати");
    browser.awaitPageAfter(this::runAll);
    assertThat(browser.find("#trial").getText()).contains("не компілюється", "SyntaxError");
    look("program-returned");

    paste(KMP);
    browser.follow("Здати");
    look("program-waiting");
    browser.awaitPageAfter(this::runAll);
    assertThat(browser.text()).contains("Пройдено тестів: 24 із 24", "Залишилося спроб: 2");
  }

  @Test
  void anUploadThatCannotSucceedStaysOnItsForm(@TempDir Path folder) throws IOException {
    site.signIn(browser, student);
    browser.open(path("program") + "?lang=uk");
    browser
        .field("source")
        .sendKeys(Files.write(folder.resolve("huge.zip"), new byte[3 << 20]).toString());
    browser.click(browser.find("#form .primary"));
    assertThat(browser.find("[data-most-bytes]").getText()).contains("більші за 2048 КБ");

    browser.field("source").clear();
    browser.field("source").sendKeys(Files.writeString(folder.resolve("лаба.py"), KMP).toString());
    offline(true);
    browser.click(browser.find("#form .primary"));
    browser.await(() -> browser.find("[data-offline]").isDisplayed());
    assertThat(used("program")).isZero();

    offline(false);
    browser.follow("Здати");
    assertThat(browser.text()).contains("Код програми: лаба.py");
  }

  @Test
  void staffReadSourcesByKeyboard() {
    room.outOf(180);
    Client other = site.as(classmate);
    uploadUnread(
        me, "program", output(me, "program", Exercise.KMP, FaultyPrograms.Bug.MISSED_OVERLAPS));
    other.upload(
        path("program"),
        Map.of("csrf", other.token()),
        Map.of(
            "source:hello.py", "print('hello')".getBytes(StandardCharsets.UTF_8),
            "output",
                output(other, "program", Exercise.RABIN_KARP, FaultyPrograms.Bug.NONE)
                    .getBytes(StandardCharsets.UTF_8)));
    site.signIn(browser, room.instructor());
    browser.resize(1366, 768);
    browser.open(room.staffPath() + "/marking?lang=uk");
    browser.follow("Почати перевірку");
    browser.assertInView(".source pre", "#field-mark");
    look("program-marking");

    browser.awaitPageAfter(() -> browser.type(Keys.ARROW_DOWN));
    browser.awaitPageAfter(() -> browser.type("0", Keys.TAB, "Це не та програма", Keys.ENTER));
    browser.awaitPageAfter(() -> browser.type(Keys.ENTER));

    assertThat(browser.text()).contains("Не перевірено: 0 із 2");
    assertThat(grade("program").earned()).isStrictlyBetween(BigDecimal.ZERO, BigDecimal.TEN);
    assertThat(room.grade(classmate).line("program").orElseThrow().earned()).isZero();
  }
}
