package shiftlab.overview;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shiftlab.testing.Classroom;
import shiftlab.testing.Client;
import shiftlab.testing.TestSite;

class GuideTest {
  private final TestSite site = new TestSite();
  private final Client instructor = site.as(new Classroom(site.wiring()).instructor());

  @AfterEach
  void stop() {
    site.close();
  }

  @Test
  void theManualHasTheSameText() throws IOException {
    List<String> manual =
        Stream.of(Files.readString(Path.of("docs/instructor/guide.md")).split("\n\n"))
            .filter(block -> !block.startsWith("![") && !block.startsWith(">"))
            .map(
                block ->
                    block.replaceAll("\\[([^]]*)]\\([^)]*\\)", "$1").replaceAll("^#+ |\\*\\*", ""))
            .map(block -> block.replace('\n', ' ').strip())
            .toList();

    assertThat(instructor.get("/guide").page().select("main h1, main h2, main p").eachText())
        .containsExactlyElementsOf(manual);
  }

  @ParameterizedTest
  @ValueSource(strings = {"en", "uk"})
  void everyButtonAndTabThatItNamesExists(String language) throws IOException {
    List<String> labels = new ArrayList<>();
    try (var files =
        Files.newDirectoryStream(
            Path.of("src/main/resources/messages"), "*_" + language + ".properties")) {
      for (Path file : files) {
        Files.readAllLines(file).forEach(line -> labels.add(line.substring(line.indexOf('=') + 1)));
      }
    }

    assertThat(instructor.get("/guide?lang=" + language).page().select("main strong").eachText())
        .hasSizeGreaterThan(20)
        .isSubsetOf(labels);
  }
}
