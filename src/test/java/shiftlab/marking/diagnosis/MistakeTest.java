package shiftlab.marking.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MistakeTest {
  @ParameterizedTest
  @ValueSource(strings = {"en", "uk"})
  void everyMistakeAndFormHasItsMessagesAndNoOthersExist(String language) throws IOException {
    Properties messages = new Properties();
    try (Reader file =
        Files.newBufferedReader(
            Path.of("src/main/resources/messages/diagnosis_" + language + ".properties"))) {
      messages.load(file);
    }
    assertThat(messages.values().toString()).doesNotContainPattern("\\{\\d|'");
    for (Mistake mistake : Mistake.values()) {
      assertThat((String) messages.remove("diagnosis." + mistake.id() + ".name")).isNotBlank();
      for (String form : mistake.forms()) {
        String key = "diagnosis." + mistake.id() + (form.isEmpty() ? "" : "." + form);
        assertThat((String) messages.remove(key + ".sure")).as(key).endsWith(".");
        assertThat((String) messages.remove(key + ".possible")).as(key).endsWith("?");
        assertThat((String) messages.remove(key + ".advice")).as(key).contains(". ").endsWith(".");
      }
    }
    // MessagesTest checks the stand-ins for other notations.
    assertThat(messages.stringPropertyNames()).allMatch(key -> key.contains("@"));
  }

  @Test
  void aMistakeIsFoundByItsIdAlone() {
    assertThat(Mistake.byId("outgoing-without-h")).contains(Mistake.OUTGOING_WITHOUT_H);
    assertThat(Mistake.byId("OUTGOING_WITHOUT_H")).isEmpty();
  }

  @Test
  void aConventionIsANotationOfTheTable() {
    assertThat(Stream.of(Mistake.values()).filter(Mistake::isConvention))
        .contains(Mistake.TABLE_MINUS_ONE, Mistake.TABLE_NEXT_FROM_ONE)
        .doesNotContain(Mistake.TABLE_Z_FUNCTION, Mistake.NEXT_AS_POSITION);
  }

  @Test
  void theManualListsEveryIdWithItsKind() throws IOException {
    assertThat(Files.readString(Path.of("docs/reference/diagnoses.md")))
        .contains(
            Stream.of(Mistake.values())
                .map(each -> "| `" + each.id() + "` | " + each.kind().id() + " |")
                .toList());
  }
}
