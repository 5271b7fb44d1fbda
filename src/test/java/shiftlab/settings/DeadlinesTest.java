package shiftlab.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shiftlab.account.Student;
import shiftlab.testing.Classroom;
import shiftlab.testing.Client;
import shiftlab.testing.TestSite;

/** The server's clock is in Auckland and the course in Kyiv. */
class DeadlinesTest {
  private final TestSite site = new TestSite();
  private final Classroom room = new Classroom(site.wiring());
  private final Client staff = site.as(room.instructor());
  private final String settings = room.staffPath() + "/settings";

  @AfterEach
  void stop() {
    site.close();
  }

  @ParameterizedTest
  @CsvSource({
    "Europe/Kyiv, 2027-03-27T23:59, 2027-03-27T21:59:00Z, 2027-03-28T20:59:00Z",
    "Europe/Kiev, 2027-03-27T23:59, 2027-03-27T21:59:00Z, 2027-03-28T20:59:00Z",
    "America/Toronto, 2027-11-06T23:59, 2027-11-07T03:59:00Z, 2027-11-08T04:59:00Z"
  })
  void aDaysExtensionAcrossAClockChangeKeepsTheLocalTime(
      String zone, String typed, Instant due, Instant extended) {
    Student student = room.enrol("Тестенко Ірина", 1);
    assertThat(staff.submit(room.coursePath() + "/settings", Map.of("zone", zone)).path())
        .isEqualTo(room.coursePath());
    staff.submit(settings, Map.of("due", typed, "closes", typed));
    staff.submit(room.staffPath() + "/terms?student=" + student.id(), Map.of("days", "1"));

    assertThat(room.assignment().settings().schedule().due()).isEqualTo(due);
    assertThat(
            site.as(student)
                .get(room.myPath())
                .page()
                .select("time[datetime=" + extended + "]")
                .text())
        .contains("23:59");
    site.clock().set(extended);
    room.handIn(student, room.right(student));
    assertThat(room.grade(student).score()).isEqualByComparingTo("100");
  }

  @ParameterizedTest
  @CsvSource({
    "due, 2027-03-14T25:00, Enter a date",
    "closes, 2027-03-28T03:30, does not exist",
    "due, 2027-02-01T10:00, after the opening",
    "closes, 2027-03-02T10:00, before the deadline",
    "attempts, 0, from 1 to 50",
    "late-factor, '1,5', from 0 to 1"
  })
  void aBadSettingIsNamedAndNothingTypedIsLost(String field, String value, String cause) {
    Client.Answer answer = staff.submit(settings, Map.of(field, value, "title", "Друга спроба"));
    assertThat(answer.status()).isEqualTo(422);
    assertThat(answer.text()).contains(cause);
    assertThat(answer.form()).containsEntry(field, value).containsEntry("title", "Друга спроба");
    assertThat(room.assignment().title()).isEqualTo("Lab 5");
  }
}
