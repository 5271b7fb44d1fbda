package shiftlab.marking.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import shiftlab.marking.Cell.Kind;
import shiftlab.marking.Marks;
import shiftlab.marking.Sheet;
import shiftlab.search.Coding;
import shiftlab.search.Task;

class ExampleSheetsTest {
  @Test
  void everyExampleThatNamesADiagnosisGetsIt() throws IOException {
    ObjectMapper json = new ObjectMapper();
    Set<String> covered = new HashSet<>();
    for (String line : Files.readAllLines(Path.of("src/test/resources/marked-sheets.jsonl"))) {
      JsonNode example = json.readTree(line);
      String expected = example.at("/expected/diagnosis").asText("");
      if (!expected.isEmpty()) {
        covered.add(expected);
        assertThat(Diagnoser.diagnose(Marks.of(sheet(example))))
            .as(example.path("case").asText())
            .extracting(diagnosis -> diagnosis.mistake().id())
            .contains(expected);
      }
    }
    assertThat(covered).hasSize(28);
  }

  private static Sheet sheet(JsonNode example) {
    JsonNode given = example.path("task");
    JsonNode values = example.path("sheet");
    Task task =
        Task.of(
            given.path("text").asText(),
            given.path("pattern").asText(),
            given.path("prime").asInt());
    Map<String, BigInteger> digits = new HashMap<>();
    values
        .path("coding")
        .properties()
        .forEach(each -> digits.put(each.getKey(), each.getValue().bigIntegerValue()));
    Sheet.Builder sheet =
        new Sheet.Builder(
            task, digits.isEmpty() ? Coding.alphabetical(task) : Coding.of(task, digits));
    for (Kind kind : Kind.values()) {
      JsonNode field = values.path(kind.id());
      if (kind.isSet() && field.isArray()) {
        List<BigInteger> shifts = new ArrayList<>();
        field.forEach(shift -> shifts.add(shift.bigIntegerValue()));
        sheet.set(kind, shifts);
      }
      for (int index = 0; index <= task.n(); index++) {
        JsonNode value =
            switch (kind) {
              case T -> field.path(index);
              case F -> field.path(index - 1);
              case MATCHED, BORDER, NEXT -> values.path("trace").path(index - 1).path(kind.id());
              default -> field;
            };
        if (value.isNumber()) {
          sheet.number(kind, field.isNumber() ? 0 : index, value.bigIntegerValue());
        }
      }
    }
    return sheet.build();
  }
}
