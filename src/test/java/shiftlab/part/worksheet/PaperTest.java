package shiftlab.part.worksheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLEncoder;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shiftlab.account.Student;
import shiftlab.assignment.Settings;
import shiftlab.attempt.ServedTask;
import shiftlab.grade.Change;
import shiftlab.sets.SetsFixture;
import shiftlab.testing.Client;
import shiftlab.testing.Sheets;

class PaperTest extends SetsFixture {
  private final Student student = room.enrol("Оксана Тестова", 1);
  private final String entry = room.staffPath() + "/students/" + student.id() + "/paper";
  private final String worksheets = room.staffPath() + "/print/worksheets";

  @Test
  void printingFixesTheTasksOfThoseOnThePageAndNoOthers() {
    Student other = room.enrol("Інший", 2);
    Client.Answer asked = teacher.get(worksheets + "?q=" + URLEncoder.encode("Оксана", UTF_8));
    assertThat(asked.body()).doesNotContain(Sheets.variant(1).text().toString());
    assertThat(room.grade(student).opened()).isFalse();

    var sheets = teacher.submit(asked, Map.of()).page().select(".blank");
    ServedTask printed = taskOf(student);
    assertThat(sheets).hasSize(1);
    assertThat(sheets.text()).contains("Оксана Тестова", "T = afdfabcabcabcfedca");
    assertThat(sheets.select(".coding .value").eachText())
        .isEqualTo(printed.coding().byLetter().values().stream().map(String::valueOf).toList());

    use(Settings.Tasks.PERSONAL);
    assertThat(taskOf(student)).isEqualTo(printed);
    assertThat(taskOf(other).task()).isNotEqualTo(Sheets.variant(2));
  }

  @Test
  void theKeyHasTheValuesOfTheStudentsOwnCoding() {
    Map<String, String> right = room.right(student);
    var key = teacher.get(room.staffPath() + "/print/key").page();
    assertThat(key.select("[data-p]").text()).isEqualTo("p = " + right.get("p"));
    assertThat(key.select("[data-t]").text())
        .isEqualTo(
            IntStream.rangeClosed(0, 8)
                .mapToObj(s -> right.get("t." + s))
                .collect(Collectors.joining(" ", "t = ", "")));
    assertThat(key.select("[data-f]").text()).isEqualTo("f = 0 0 0 1 2 3 4 5 6 0");
    assertThat(key.select("[data-trace]").text())
        .isEqualTo("(0, 1, 0, 1) (1, 0, 0, 2) (2, 0, 0, 3) (3, 0, 0, 4) (4, 10, 0, 14)");
    assertThat(key.select("[data-unfixed]")).hasSize(1);
    assertThat(room.grade(student).opened()).isFalse();
  }

  @Test
  void aSheetTypedInAfterClosingIsOnTimeAndLogged() {
    site.clock().advance(Duration.ofDays(60));
    Map<String, String> sheet =
        Client.with(room.withH(student, 100), Map.of("reason", "phone broke"));
    assertThat(teacher.submit(entry, sheet).text()).contains("entered and marked");
    assertThat(teacher.submit(entry, sheet).text()).contains("nothing was added");
    assertThat(room.grade(student).score()).isEqualByComparingTo("95");
    assertThat(room.grade(student).late()).isFalse();
    assertThat(logged(Change.Kind.PAPER))
        .containsExactly(new Change(Change.Kind.PAPER, "", "", "1", "phone broke"));
    assertThat(
            teacher
                .get(room.staffPath() + "/students/" + student.id())
                .page()
                .select("main a")
                .eachAttr("href"))
        .contains(entry);
  }

  @Test
  void staffCanSayThatItWasLate() {
    site.clock().advance(Duration.ofDays(60));
    String yesterday =
        site.wiring().now().atZone(room.course().zone()).toLocalDate().minusDays(1) + "T12:00";
    teacher.submit(entry, Client.with(room.right(student), Map.of("handed-in", yesterday)));
    assertThat(room.grade(student).late()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "p,x,could not be read",
    "handed-in,2199-01-01T00:00,has not come yet",
    "task,other,task changed",
    "rows,9,Check that",
    "action,switch,Check that",
    "enter,'',Check that"
  })
  void aSheetThatIsNotTakenComesBackAsTyped(String field, String value, String said) {
    Client.Answer answer =
        teacher.submit(entry, Client.with(room.withH(student, 777), Map.of(field, value)));
    assertThat(answer.text()).contains(said);
    assertThat(answer.form()).containsEntry("h", "777");
    assertThat(room.attempts(student)).isEmpty();
    assertThat(logged(Change.Kind.PAPER)).isEmpty();
  }

  @Test
  void anEmptySheetIsNoAttempt() {
    assertThat(teacher.submit(entry, Map.of()).text()).contains("The sheet is empty");
    assertThat(room.attempts(student)).isEmpty();
  }
}
