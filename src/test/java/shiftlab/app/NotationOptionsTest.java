package shiftlab.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NotationOptionsTest {
  private static final String TASK = "--text abababacaab --pattern ababaca --prime 13";

  private static CommandRun run(String input, String arguments) {
    return CommandRun.withInput(input.getBytes(UTF_8), arguments.split(" "));
  }

  private static ObjectNode solved(String options) {
    return (ObjectNode) run("", "solve --json " + TASK + " " + options).json();
  }

  private static JsonNode check(JsonNode line, String options) {
    return run(line.toString(), "check - " + options).json();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      prefix        | 0 | [0,0,1,2,3,0,1]     | [2]
      minus-one     | 0 | [-1,-1,0,1,2,-1,0]  | [2]
      sentinel      | 1 | [-1,0,0,1,2,3,0,1]  | [3]
      next-from-one | 1 | [0,1,1,2,3,4,1,2]   | [3]
      """)
  void whatSolveWritesIsRightForCheck(String table, int first, String values, String positions) {
    String options = "--table " + table + " --first-index " + first;
    ObjectNode line = solved(options);

    assertThat(line.at("/sheet/f")).hasToString(values);
    assertThat(line.at("/sheet/positions")).hasToString(positions);
    assertThat(line.at("/sheet/trace")).isEqualTo(solved("--table prefix").at("/sheet/trace"));
    assertThat(check(line, options).get("score").asInt()).isEqualTo(100);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sentinel", "next-from-one"})
  void aTableMayEndOneValueEarlyButABlankIsABlank(String table) {
    ObjectNode line = solved("--table " + table);
    ArrayNode values = (ArrayNode) line.at("/sheet/f");

    values.remove(7);
    assertThat(check(line, "--table " + table).get("score").asInt()).isEqualTo(100);
    values.addNull();
    assertThat(check(line, "--table " + table).at("/cells/f.7").asText()).isEqualTo("blank");
  }

  @ParameterizedTest
  @CsvSource({
    "--table minus-one, table-plus-one",
    "--table sentinel, table-moved-left",
    "--table next-from-one, table-moved-left",
    "--first-index 0, position-too-large"
  })
  void oursIsThenTheOtherBooks(String options, String id) {
    JsonNode marks = check(solved("--table prefix"), options);

    assertThat(marks.at("/diagnoses/0/id").asText()).isEqualTo(id);
    assertThat(marks.at("/diagnoses/0/kind").asText()).isEqualTo("notation");
    assertThat(marks.get("score").asDouble()).isBetween(97.0, 97.5);
  }

  @Test
  void theWorkedSolutionFollows() {
    assertThat(run("", "solve " + TASK + " --table minus-one --first-index 0").out())
        .contains(
            "f = -1 -1 0 1 2 -1 0",
            "T[S]·h) + T[S+m])",
            "f[4] = 2 + 0 = 2",
            "f[4] + 1 = 3; next = 0 + 5 − 3",
            "T[5] = b differs from P[5] = c",
            "shift 2, position 2");
  }

  @Test
  void anUnknownNotationIsRefused() {
    run("", "check - --table knuth").assertFailedWith("--table must be prefix, minus-one");
    run("", "solve --variant 1 --first-index 2").assertFailedWith("--first-index must be 0 or 1");
  }
}
