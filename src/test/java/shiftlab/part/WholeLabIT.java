package shiftlab.part;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;
import shiftlab.http.Messages;
import shiftlab.marking.Comparison;
import shiftlab.problem.Exercise;
import shiftlab.problem.FaultyPrograms;
import shiftlab.testing.Browser;

class WholeLabIT extends PartsFixture {
  private final Browser browser = new Browser(site.root());

  @TempDir Path folder;

  @AfterEach
  void quit() {
    browser.close();
  }

  private void press(String css) {
    browser.awaitPageAfter(() -> browser.click(browser.find(css)));
  }

  private void openPart(String part) {
    browser.open(room.myPath());
    press("[data-part=" + part + "] a");
  }

  private void look(String name) {
    browser.assertSound();
    browser.screenshot("parts-" + name);
  }

  private void handInProgram(String part, Exercise exercise, String language) throws IOException {
    openPart(part);
    look(part + "-" + language);
    browser.click(browser.find("a.button[download]"));
    Path input = folder.resolve(exercise.id() + "-1.txt");
    browser.await(() -> input.toFile().length() > 0);
    String output =
        FaultyPrograms.rightOutput(exercise, Files.readString(input)).replace("\n", " \r\n");
    browser
        .field("output")
        .sendKeys(
            Files.writeString(
                    folder.resolve("out.txt"), "\uFEFF" + output, StandardCharsets.UTF_16LE)
                .toString());
    browser
        .field("source")
        .sendKeys(Files.writeString(folder.resolve("розв’язок.py"), SOURCE).toString());
    press("main form .primary");
    assertThat(browser.text()).contains("розв’язок.py", "print('<b>x</b>')");
  }

  private void handInTheWrittenWork(String language) {
    openPart("comparison");
    for (Comparison.Search search : Comparison.Search.values()) {
      browser.fill(
          Messages.idOf(search), "" + Comparison.rightCount(room.solution(student), search));
    }
    look("counts-" + language);
    browser.handIn();
    look("counts-marked-" + language);
    press("main a.primary");
    browser.fill("answer-0", "КМП не повертається назад у тексті.");
    browser.click(browser.find("#conclusion [name=ask]"));
    press("#conclusion [data-hand-in]");
    openPart("questions");
    for (int question = 1; question <= 6; question++) {
      browser.fill("answer-" + question, "Відповідь " + question + "\nу два рядки");
    }
    browser.awaitDraft("saved");
    look("questions-" + language);
    browser.handIn();
  }

  private void markByKeyboard(String language) {
    site.signIn(browser, room.instructor());
    for (int question = 0; question <= 6; question++) {
      browser.open(room.staffPath() + "/marking/" + question);
      browser.await(
          () -> (Boolean) browser.script("return document.activeElement.matches('.primary')"));
      browser.awaitPageAfter(() -> browser.type(Keys.ENTER));
      if (question == 0) {
        look("mark-" + language);
      }
      browser.awaitPageAfter(() -> browser.type("10", Keys.ENTER));
    }
    look("queue-" + language);
    browser.open(room.staffPath() + "/students/" + student.id());
    browser.all("[data-further-part] > details > summary").forEach(browser::click);
    browser.script("document.querySelector('[data-further-part]').scrollIntoView()");
    look("submission-" + language);
    Map.of(
            "/marking",
            "marking",
            "/questions",
            "edit",
            "/oral?part=questions&student=" + student.id(),
            "oral")
        .forEach(
            (page, name) -> {
              browser.open(room.staffPath() + page);
              look(name + "-" + language);
            });
  }

  @ParameterizedTest
  @CsvSource({"en, 1100, dark", "uk, 360, light"})
  void aStudentHandsInTheWholeLabAndItIsMarked(String language, int width, String scheme)
      throws IOException {
    room.weigh(0, "signature", "passwords", "bracelet");
    browser.resize(width, 1000);
    browser.prefer("prefers-color-scheme", scheme);
    browser.devTools(
        "Browser.setDownloadBehavior",
        Map.of("behavior", "allow", "downloadPath", folder.toString()));
    site.signIn(browser, student);
    browser.open(room.myPath() + "/sheet?lang=" + language);
    List<String> names = new ArrayList<>(room.right(student).keySet());
    // A trace grows a row at a time, so the rows are typed in order.
    names.sort(
        Comparator.comparingInt(
            name -> name.startsWith("trace.") ? Integer.parseInt(name.replaceAll("\\D", "")) : 0));
    for (String name : names) {
      if (!name.startsWith("coding")) {
        if (browser.all("[name='" + name + "']").isEmpty()) {
          browser.click(browser.field("rows"));
        }
        browser.field(name).sendKeys(room.right(student).get(name));
      }
    }
    browser.handIn();
    handInProgram("program", Exercise.KMP, language);
    look("program-marked-" + language);
    handInProgram("desert", Exercise.DESERT, language);
    room.acceptSources(student, "program");
    room.acceptSources(student, "desert");
    handInTheWrittenWork(language);
    browser.open(room.myPath());
    look("assignment-" + language);
    assertThat(room.grade(student).incomplete()).isTrue();

    markByKeyboard(language);
    site.signIn(browser, student);
    browser.open(room.myPath());
    assertThat(browser.find("[data-points]").getDomAttribute("data-points")).isEqualTo("100.00");
    assertThat(room.grade(student).incomplete()).isFalse();
  }

  @Test
  void arrowsWalkTheQueueButNeverDropATypedMark() {
    Stream.of(student, classmate)
        .forEach(
            one -> site.as(one).submit(path("conclusion"), Map.of("answer-0", "by " + one.name())));
    site.signIn(browser, room.instructor());
    browser.open(markingPath(student, 0, 1));
    browser.awaitPageAfter(() -> browser.type(Keys.ARROW_DOWN));
    browser.awaitPageAfter(() -> browser.type("7", Keys.ARROW_UP, Keys.TAB, "Why?", Keys.ENTER));

    assertThat(room.grade(classmate).line("conclusion").orElseThrow().earned())
        .isEqualByComparingTo("7");
    assertThat(browser.find("#answer").getText()).isEqualTo("by " + student.name());
  }

  @Test
  void longAnswersThatNeverReachedTheServerComeBackAndAreSaved() {
    site.signIn(browser, student);
    browser.open(path("questions"));
    browser.devTools("Network.enable", Map.of());
    browser.devTools("Network.setBlockedURLs", Map.of("urls", List.of("*/draft")));
    browser.script(
        "document.querySelectorAll('textarea').forEach(box => box.value = 'я'.repeat(2900))");
    browser.field("answer-6").sendKeys("!");
    browser.awaitDraft("failed");
    browser.devTools("Network.setBlockedURLs", Map.of("urls", List.of()));
    browser.driver().navigate().refresh();
    browser.awaitDraft("saved");
    assertThat(me.get(path("questions")).form()).containsEntry("answer-6", "я".repeat(2900) + "!");
  }
}
