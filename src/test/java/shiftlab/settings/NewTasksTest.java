package shiftlab.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shiftlab.account.Identity;
import shiftlab.account.Student;
import shiftlab.testing.Classroom;
import shiftlab.testing.Client;
import shiftlab.testing.TestSite;

/** More time for a student who could read the solution comes with a task that nobody has seen. */
class NewTasksTest {
  private static final String MORE_TIME =
      """
      terms?student=1,             days,       2
      terms?student=1,             late-until, 2027-04-20T10:00
      terms?group=%D0%9A%D0%9D-21, days,       2
      terms?group=%D0%9A%D0%9D-21, closes,     2027-04-20T10:00
      settings,                    closes,     2027-04-20T10:00
      """;
  private static final int UNSEEN = 31;

  private final TestSite site = new TestSite();
  private final Classroom room = new Classroom(site.wiring());
  private final Student student = room.enrol("Вигадана Олена", 1);
  private final String terms = room.staffPath() + "/terms?student=1";

  @BeforeEach
  void handInAndClose() {
    room.handIn(student, room.withH(student, 100));
    site.clock().set(room.assignment().lastClosing().plusSeconds(60));
  }

  @AfterEach
  void stop() {
    site.close();
  }

  private Client staff() {
    return site.as(room.instructor());
  }

  private int variant() {
    return site.wiring().tasks().taskOf(room.assignment(), student).variant();
  }

  @ParameterizedTest
  @CsvSource(textBlock = MORE_TIME)
  void itIsGivenOnceAndTheEarlierWorkStays(String page, String field, String value) {
    Client staff = staff();
    Client.Answer form = staff.get(room.staffPath() + "/" + page);

    staff.submit(form, Map.of(field, value));
    staff.submit(form, Map.of(field, value));

    assertThat(variant()).isEqualTo(UNSEEN);
    assertThat(room.grade(student).points()).isEqualByComparingTo("95");
    assertThat(room.draft(student).get("h")).isEqualTo("100");
  }

  @ParameterizedTest
  @CsvSource(textBlock = MORE_TIME)
  void staffCanUntickIt(String page, String field, String value) {
    String path = room.staffPath() + "/" + page;
    Map<String, String> form = Client.with(staff().get(path).form(), Map.of(field, value));
    assertThat(form.remove("new-task")).isNotNull();

    staff().send(path, form);

    assertThat(room.assignment().isRunning(site.wiring().now())).isTrue();
    assertThat(variant()).isEqualTo(1);
  }

  @Test
  void aScriptGetsTheSameDefault() {
    staff().send(terms, Map.of("days", "2"));
    assertThat(variant()).isEqualTo(UNSEEN);
  }

  @Test
  void onlyAChangeThatLetsTheStudentHandInMoreGivesIt() {
    staff().submit(terms, Map.of("attempts", "1"));
    staff().submit(room.staffPath() + "/settings", Map.of("title", "Renamed"));
    staff().send(terms, Map.of("days", "2", "new-task", ""));
    staff().submit(terms, Map.of("days", "1"));
    assertThat(variant()).isEqualTo(1);

    staff().submit(terms, Map.of("attempts", "2"));
    assertThat(variant()).isEqualTo(UNSEEN);
  }

  @Test
  void aVariantThatIsChosenByHandStands() {
    staff().submit(terms, Map.of("days", "2", "variant", "7"));
    assertThat(variant()).isEqualTo(7);
  }

  @Test
  void aMoveIntoAGroupWithMoreTimeGivesItToo() {
    site.wiring().students().add(room.course().id(), new Identity("Уявний Тарас", "B", 2, "", ""));
    staff().submit(room.staffPath() + "/terms?group=B", Map.of("closes", "2027-04-20T10:00"));
    assertThat(variant()).isEqualTo(1);

    staff().submit(room.coursePath() + "/students/1", Map.of("group", "B"));

    assertThat(variant()).isEqualTo(UNSEEN);
  }
}
