package shiftlab.part.worksheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLEncoder;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shiftlab.account.Identity;
import shiftlab.account.Student;
import shiftlab.assignment.Settings;
import shiftlab.attempt.ServedTask;
import shiftlab.grade.Change;
import shiftlab.sets.SetsFixture;
import shiftlab.testing.Classroom;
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

  private Student ofGroup(String group, int number) {
    return site.wiring()
        .students()
        .add(room.course().id(), new Identity("Хтось Інший", group, number, "", ""));
  }

  @ParameterizedTest
  @CsvSource({"table", "worksheets"})
  void theGroupJustChosenIsTheOneThatIsFixed(String printout) {
    Student other = ofGroup("B", 2);

    Client.Answer printed =
        teacher.submit(room.staffPath() + "/print/" + printout, Map.of("group", "B"));

    assertThat(printed.text())
        .contains(Sheets.variant(2).text().toString())
        .doesNotContain(student.name());
    assertThat(room.grade(other).opened()).isTrue();
    assertThat(room.grade(student).opened()).isFalse();
  }

  @Test
  void showingAGroupFixesNobodyAndAScriptMayNameItInTheAddress() {
    Student other = ofGroup("B", 2);

    assertThat(teacher.submit(worksheets, Map.of("group", "B", "show", "")).form())
        .containsEntry("group", "B");
    assertThat(room.grade(other).opened()).isFalse();

    teacher.send(worksheets + "?group=B", Map.of());
    assertThat(room.grade(other).opened()).isTrue();
    assertThat(room.grade(student).opened()).isFalse();
  }

  @Test
  void aLaterPageIsFixedOnlyWhileItsGroupIsStillChosen() {
    List<Student> others =
        IntStream.rangeClosed(1, 101).mapToObj(number -> ofGroup("B", number)).toList();
    String second = room.staffPath() + "/print/table?page=2";
    Client.Answer ofEveryone = teacher.get(second);

    assertThat(teacher.submit(second + "&group=B", Map.of()).page().select("tbody th").eachText())
        .containsExactly("Хтось Інший B No. 101");
    assertThat(room.grade(others.get(0)).opened()).isFalse();

    teacher.submit(ofEveryone, Map.of("group", "B"));
    assertThat(room.grade(others.get(0)).opened()).isTrue();
    assertThat(room.grade(student).opened()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "/print/table, tbody th",
    "/print/worksheets, .blank h2",
    "/print/key, .key h2",
    "/paper, tbody tr"
  })
  void namesakesAreToldApartInEveryList(String path, String names) {
    room.enrol(student.name(), 31);
    teacher.submit(worksheets, Map.of());

    assertThat(teacher.get(room.staffPath() + path).page().select(names).eachText())
        .satisfiesExactly(
            first -> assertThat(first).contains(student.name(), "КН-21 No. 1"),
            second -> assertThat(second).contains(student.name(), "КН-21 No. 31"));
  }

  @Test
  void theFormsSayWhichNamesakeTheyAreAbout() {
    room.enterPaper(student, room.right(student), site.wiring().now());
    Client.Answer attempt = teacher.get(room.staffPath() + "/students/" + student.id());
    String withdraw = attempt.page().expectFirst("a[href$=/withdraw]").attr("href");

    assertThat(List.of(entry, withdraw))
        .allSatisfy(
            path ->
                assertThat(teacher.get(path).page().select(".lead").text())
                    .contains("КН-21 No. 1"));
  }

  @Test
  void aSheetIsNotDatedBeforeTheStudentsOwnOpening() {
    teacher.submit(
        room.staffPath() + "/terms?group=" + URLEncoder.encode(Classroom.GROUP, UTF_8),
        Map.of("opens", "2027-03-03T09:00"));
    site.clock().advance(Duration.ofDays(5));

    assertThat(enteredAt("2027-03-03T08:59").page().select("#field-handed-in-error").text())
        .contains("before the assignment’s opening for this student, 3 March 2027, 09:00");
    assertThat(room.attempts(student)).isEmpty();
    assertThat(enteredAt("2027-03-03T09:00").text()).contains("entered and marked");
  }

  @Test
  void beforeTheOpeningASheetIsEnteredAsOfToday() {
    site.clock().advance(Duration.ofDays(-3));

    assertThat(enteredAt("2027-02-25T23:59").status()).isEqualTo(422);
    assertThat(teacher.submit(entry, room.right(student)).text()).contains("entered and marked");
  }

  private Client.Answer enteredAt(String time) {
    return teacher.submit(entry, Client.with(room.right(student), Map.of("handed-in", time)));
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
    "handed-in,2019-03-01T12:00,before the assignment’s opening",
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
