package shiftlab.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MessagesTest {
  private static final Path FOLDER = Path.of("src/main/resources/messages");

  private static Map<String, String> all(String language) throws IOException {
    Map<String, String> messages = new TreeMap<>();
    try (var files = Files.newDirectoryStream(FOLDER, "*_" + language + ".properties")) {
      for (Path file : files) {
        Properties properties = new Properties();
        properties.load(new StringReader(Files.readString(file)));
        String prefix = file.getFileName().toString().split("_")[0] + ".";
        assertThat(properties.stringPropertyNames()).allMatch(key -> key.startsWith(prefix));
        properties
            .stringPropertyNames()
            .forEach(key -> messages.put(key, properties.getProperty(key)));
      }
    }
    return messages;
  }

  private static Set<String> found(String pattern, String text) {
    return Pattern.compile(pattern)
        .matcher(text)
        .results()
        .map(match -> match.group(1))
        .collect(Collectors.toSet());
  }

  @Test
  void everyStringIsInBothLanguagesWithTheSamePlaceholders() throws IOException {
    Map<String, String> english = all("en");
    Map<String, String> ukrainian = all("uk");
    assertThat(ukrainian.keySet()).isNotEmpty().containsExactlyElementsOf(english.keySet());
    english.forEach(
        (key, text) ->
            assertThat(found("\\{(\\d)}", ukrainian.get(key)))
                .as(key)
                .isEqualTo(found("\\{(\\d)}", text)));
  }

  @Test
  void everyStandInHasAKnownEndingAndAStringToStandInFor() throws IOException {
    Set<String> keys = all("en").keySet();
    assertThat(keys)
        .filteredOn(key -> key.contains("@"))
        .isNotEmpty()
        .allMatch(
            key -> key.matches(".*@(quiz|minus-one|sentinel|next-from-one|other-table|from-0)"))
        .allMatch(key -> keys.contains(key.split("@")[0]));
  }

  @Test
  void everyKeyThatATemplateOrHandlerSpellsOutExists() throws IOException {
    Set<String> used = new TreeSet<>();
    try (Stream<Path> files =
        Stream.concat(Files.walk(Path.of("templates")), Files.walk(Path.of("src/main/java")))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String source = Files.readString(file);
        used.addAll(found("#\\{([\\w.-]+)[(}]", source));
        used.addAll(
            found(
                "(?:essages(?:\\(\\))?\\.get\\(|Refusal\\(\\s*[\\w.]+,)\\s*\"([\\w.-]+)\"[,)]",
                source));
      }
    }
    assertThat(used).isNotEmpty().isSubsetOf(all("en").keySet());
  }

  @Test
  void formulasAreInBracesWhereverAnAssignmentsNotationApplies() throws IOException {
    // The theory says that it uses the handout's notation, and the problems' solutions have their
    // own.
    String exempt = "learn\\.(?!control).*|demo\\..*|problem\\..*\\.solution\\..*";
    for (String language : List.of("en", "uk")) {
      assertThat(all(language).entrySet())
          .filteredOn(message -> !message.getKey().matches(exempt))
          .filteredOn(
              message ->
                  Pattern.compile("\\b[fTP]\\[")
                      .matcher(message.getValue().replaceAll("\\{[^}]*}", ""))
                      .find())
          .isEmpty();
    }
  }

  @Test
  void ukrainianHasOneTermForEachThing() throws IOException {
    // A workbook's tabs are the only «аркуші».
    assertThat(all("uk").entrySet())
        .filteredOn(message -> !message.getKey().matches("(table|list|sets\\.table|export)\\..*"))
        .extracting(Object::toString)
        .noneMatch(
            Pattern.compile("(?iu)аркуш|(?<!ро)збіжн|напевн|відгук|[ (]і?з 100").asPredicate());
  }

  @ParameterizedTest
  @CsvSource({"100, 7 зі 100", "10, 7 із 10", "1000, 7 із 1000"})
  void thePrepositionSuitsTheNumber(int most, String expected) {
    assertThat(Messages.in(Language.UK).get("my.out-of", 7, most)).isEqualTo(expected);
  }

  @Test
  void anArgumentIsInsertedAsItIs() {
    assertThat(Messages.in(Language.UK).get("open.variant", "$1 {0} '1000000"))
        .isEqualTo("Варіант $1 {0} '1000000");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "uk-UA,uk;q=0.9,en;q=0.8|UK",
        "ru,uk;q=0.8,en;q=0.5|UK",
        "en-GB,uk;q=0.5|EN",
        "de|EN",
        "uk;q=0|EN",
        ";;=|EN",
        "-|EN"
      })
  void theBrowsersLanguageIsFollowed(String header, Language expected) {
    assertThat(Language.preferredBy(header)).isEqualTo(expected);
  }
}
