package shiftlab.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RosterCommandTest {
  private static final String SAMPLES = "src/test/resources/rosters/";
  private static final Map<String, List<String>> GROUP =
      Map.of(
          "name",
          List.of(
              "Ґудзь Євген",
              "Дем’яненко Ірина",
              "Заїка Мар'яна",
              "Коваль-Шевчук Олексій",
              "Nguyen Linh"),
          "group",
          Collections.nCopies(5, "КН-21"),
          "number",
          List.of("1", "2", "3", "4", "5"),
          "email",
          Stream.of("gudz", "Iryna.D", "zaika", "koval", "linh")
              .map(user -> user + "@example.edu")
              .toList(),
          "id",
          List.of("00123", "00124", "00125", "00126", "00127"));

  @ParameterizedTest
  @CsvSource({
    "clean.csv, name group number email id",
    "canvas-gradebook.csv, name group email id",
    "excel-unicode.txt, name group",
    "excel-windows-1251.csv, name group number email",
    "moodle-participants.csv, name group email id",
    "pasted-list.txt, name number"
  })
  void everySampleGivesTheSameStudentsAndNullForWhatItLacks(String file, String fields) {
    CommandRun run = CommandRun.of("roster", "check", SAMPLES + file);
    assertThat(run.err()).isEmpty();
    assertThat(run.status()).isZero();
    JsonNode students = CommandRun.parse(run.out());
    GROUP.forEach(
        (field, values) -> {
          if (fields.contains(field)) {
            assertThat(students.findValuesAsText(field)).isEqualTo(values);
          } else {
            assertThat(students.findValues(field)).hasSize(5).allMatch(JsonNode::isNull);
          }
        });
  }

  @Test
  void whoIsLeftOutIsNotedWithStatus0() {
    CommandRun run = CommandRun.of("roster", "check", SAMPLES + "faults/edbo.xlsx");
    assertThat(run.status()).isZero();
    assertThat(CommandRun.parse(run.out()).findValuesAsText("name"))
        .containsExactly("Лис Анна Петрівна");
    assertThat(run.err().lines())
        .containsExactly(
            "shiftlab: row 3: Вовк Ігор Ілліч is left out: “Відраховано”.",
            "shiftlab: row 4: Ґудзь Євген Юрійович is left out: “Академічна відпустка”.",
            "shiftlab: row 1: Titles and headings.");
  }

  @Test
  void aProblemNamesItsSheet() {
    CommandRun run = CommandRun.of("roster", "check", SAMPLES + "office/groups.xls");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("shiftlab: Потік, row 5: A cell holds the error #DIV/0!");
  }

  @Test
  void problemsAreListedByRowWithStatus2() {
    byte[] roster = "number,name,email\n1,Ann Lee,ann\n\n1,Bo Li,\n".getBytes(UTF_8);
    CommandRun run = CommandRun.withInput(roster, "roster", "check", "-");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err().lines())
        .containsExactly(
            "shiftlab: row 2: “ann” is not an email address.",
            "shiftlab: row 4: List number 1 is already taken in this group.");
  }

  @Test
  void whatCannotBeReadGetsOneLine() {
    CommandRun.withInput("%PDF-1.7".getBytes(UTF_8), "roster", "check", "-")
        .assertFailedWith("PDF");
    CommandRun.withInput(new byte[3_000_000], "roster", "check", "-").assertFailedWith("2 MB");
    CommandRun.of("roster", "check", SAMPLES + "absent.csv").assertFailedWith("no such file");
    CommandRun.of("roster", "check", SAMPLES).assertFailedWith("cannot read");
    CommandRun.of("roster").assertFailedWith("subcommand");
  }
}
