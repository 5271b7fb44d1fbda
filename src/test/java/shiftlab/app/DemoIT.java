package shiftlab.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shiftlab.db.DataFolder;
import shiftlab.testing.Classroom;
import shiftlab.testing.Client;
import shiftlab.testing.Jar;
import shiftlab.testing.TestClock;

class DemoIT {
  private static final Pattern LINK = Pattern.compile("/signin/link/\\S+");

  @TempDir Path folder;

  private static List<String> links(Jar demo) throws Exception {
    for (int tries = 0; tries < 600 && !demo.output().contains("Ctrl+C"); tries++) {
      Thread.sleep(50);
    }
    return LINK.matcher(demo.output()).results().map(MatchResult::group).toList();
  }

  @Test
  void itsLinksSignInAndItsDataCanBeExportedAndServedAgain() throws Exception {
    for (int start = 1; start <= 2; start++) {
      try (Jar demo = new Jar(folder, "demo", "--port", "0", "--data", "kept")) {
        Client instructor = new Client(demo.root());
        List<String> links = links(demo);
        instructor.withCookie("shiftlab_session", "real").withCookie("shiftlab_csrf", "real");
        instructor.get(links.get(0));

        assertThat(instructor.get("/assignments/1/gradebook").text())
            .contains("made up", "Students: 60.");
        assertThat(instructor.get("/assignments/1/insight").page().select("[data-mistake]"))
            .hasSizeGreaterThan(5);
        assertThat(new Client(demo.root()).get(links.get(1)).text())
            .contains("made up", "Лабораторна робота 5");
        assertThat(instructor.get("/assignments/1?lang=uk").text())
            .contains("Лабораторна робота 5", "вигаданий курс")
            .doesNotContain("Lab 5");

        assertThat(instructor.cookies())
            .as("a real site on this host keeps its cookies")
            .containsOnlyKeys(
                "shiftlab_session",
                "shiftlab_csrf",
                "demo_shiftlab_session",
                "demo_shiftlab_csrf",
                "demo_lang")
            .containsEntry("shiftlab_session", "real")
            .containsEntry("shiftlab_csrf", "real");
        Path file = folder.resolve("grades.csv");
        CommandRun.of(
            "export",
            "--data",
            folder.resolve("kept").toString(),
            "--format",
            "csv",
            "--output",
            file.toString());
        assertThat(Files.readAllLines(file)).hasSize(61);
        Files.delete(file);
      }
    }
  }

  @Test
  void aFolderWithRealDataIsRefusedAndLeftAsItIs() {
    DataFolder real = new DataFolder(folder);
    try (Wiring wiring = Wiring.open(real, new TestClock())) {
      new Classroom(wiring);

      CommandRun.of("demo", "--port", "0", "--data", folder.toString())
          .assertFailedWith("holds real data");

      assertThat(wiring.courses().all()).hasSize(1);
      assertThat(wiring.instructors().all()).hasSize(1);
    }
  }

  @Test
  void theCourseCanBeMadeInEnglish() throws Exception {
    try (Jar demo = new Jar(folder, "demo", "--port", "0", "--lang", "en")) {
      assertThat(new Client(demo.root()).get(links(demo).get(1)).text())
          .contains("Lab 5")
          .doesNotContain("Лабораторна");
    }
  }

  @Test
  void anotherLanguageIsRefused() {
    CommandRun.of("demo", "--port", "0", "--lang", "de")
        .assertFailedWith("--lang must be en or uk");
  }
}
