package shiftlab.part.program;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shiftlab.problem.Exercise;
import shiftlab.problem.FaultyPrograms;
import shiftlab.testing.Browser;
import shiftlab.testing.TestSite;

class ProblemIT {
  private static final TestSite SITE = new TestSite();
  private static final Browser BROWSER = new Browser(SITE.root());

  @AfterAll
  static void stop() {
    BROWSER.close();
    SITE.close();
  }

  private static void upload(Path file) {
    BROWSER.field("output").sendKeys(file.toString());
    BROWSER.awaitPageAfter(() -> BROWSER.click(BROWSER.find("main form button")));
  }

  @ParameterizedTest
  @CsvSource({
    "en, 1100, BRACELET, This is an input file, Cases passed: 19 of 20",
    "uk, 360, DESERT, Це вхідний файл, Пройдено тестів: 19 із 20"
  })
  void aGuestDownloadsAnInputUploadsAnOutputAndReadsTheSolution(
      String language,
      int width,
      Exercise problem,
      String refusal,
      String score,
      @TempDir Path folder)
      throws IOException {
    BROWSER.resize(width, 900);
    BROWSER.devTools(
        "Browser.setDownloadBehavior",
        Map.of("behavior", "allow", "downloadPath", folder.toString()));
    BROWSER.open("/problems?lang=" + language);
    BROWSER.assertSound();
    BROWSER.awaitPageAfter(() -> BROWSER.click(BROWSER.find("a[href$=" + problem.id() + "]")));
    BROWSER.click(BROWSER.find("a.button[download]"));
    Path input = folder.resolve(problem.id() + "-1.txt");
    BROWSER.await(() -> input.toFile().length() > 0);

    upload(input);
    assertThat(BROWSER.find(".field-error").getText()).contains(refusal);
    BROWSER.assertSound();

    String output = FaultyPrograms.rightOutput(problem, Files.readString(input));
    upload(
        Files.writeString(
            folder.resolve("out.txt"), output.replaceFirst(": .*", ": 98765"), UTF_16));
    BROWSER.all("main summary").forEach(BROWSER::click);
    assertThat(BROWSER.find(".report").getText()).contains(score, "98765");
    assertThat(BROWSER.find("#solution pre").getText()).containsPattern("KMP|КМП");
    BROWSER.assertSound();
    BROWSER.screenshot("problem-" + language);
  }
}
