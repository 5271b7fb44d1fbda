package shiftlab.part;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import shiftlab.account.Student;
import shiftlab.problem.Exercise;
import shiftlab.problem.FaultyPrograms.Bug;
import shiftlab.roster.LineMerger;
import shiftlab.testing.Client;

/** The last attempt counts, and the server's clock is set back between two attempts. */
class ClockSetBackTest extends PartsFixture {
  private final Instant start = site.clock().instant();

  @BeforeEach
  void countTheLast() {
    set(Map.of("counted", "last"));
  }

  private void atHour(int hour) {
    site.clock().set(start.plus(Duration.ofHours(hour)));
  }

  private Client.Answer handIn(Student whose, int hour, int h) {
    atHour(hour);
    return site.as(whose).send(room.myPath() + "/sheet", room.withH(whose, h));
  }

  private void paper(int hour, int h) {
    room.enterPaper(student, room.withH(student, h), start.plus(Duration.ofHours(hour)));
  }

  /** What each listed attempt has for h. */
  private List<String> order() {
    return me.get(room.myPath()).page().select("tr[data-attempt]").eachAttr("data-attempt").stream()
        .map(number -> h(Integer.parseInt(number)))
        .toList();
  }

  private String h(int attempt) {
    return room.sheet(student, attempt).typed().text("h");
  }

  private String counted() {
    return h(room.grade(student).main().counted().number());
  }

  @Test
  void theLaterWorksheetCounts() {
    handIn(student, 5, 101);
    handIn(student, 2, 102);

    assertThat(counted()).isEqualTo("102");
    assertThat(order()).containsExactly("101", "102");
    assertThat(room.grade(student).main().attempts().get(0).number()).isEqualTo(1);
    assertThat(me.get(path("comparison")).text()).containsIgnoringCase("attempt 2");
  }

  @Test
  void goingBackToTheFirstSheetIsAnAttemptAndRepeatingTheLastIsNone() {
    handIn(student, 5, 101);
    handIn(student, 2, 102);

    assertThat(handIn(student, 3, 102).path()).endsWith("/attempts/2");
    assertThat(handIn(student, 3, 101).path()).endsWith("/attempts/3");
  }

  @Test
  void theLaterUploadCounts() {
    atHour(5);
    upload(me, "program", output(me, "program", Exercise.KMP, Bug.MISSED_OVERLAPS));
    atHour(2);
    upload(me, "program", output(me, "program", Exercise.KMP, Bug.NONE));

    assertThat(grade("program").earned()).isEqualByComparingTo("10");
  }

  @Test
  void papersTakeTheirPlaceByTheirTime() {
    handIn(student, 5, 101);
    handIn(student, 2, 102);
    atHour(3);
    paper(3, 103);
    paper(1, 100);

    assertThat(order()).containsExactly("100", "101", "102", "103");
    assertThat(counted()).isEqualTo("103");
  }

  @Test
  void aMergerKeepsTheOrderOfEachLine() {
    handIn(classmate, 1, 100);
    handIn(student, 5, 101);
    handIn(student, 2, 102);
    handIn(classmate, 1, 99);

    new LineMerger(site.lab(), room.course(), student, classmate)
        .apply(student.identity(), room.instructor(), "");

    assertThat(order()).containsExactly("100", "99", "101", "102");
    assertThat(counted()).isEqualTo("102");
  }

  @Test
  void aMarkFromTheDeskStands() {
    set(Map.of("weight-defence", "10"));
    String desk = room.staffPath() + "/defence/students/" + student.id();
    atHour(1);
    staff.submit(desk, Map.of("mark", "3"));
    atHour(5);
    staff.submit(desk, Map.of("mark", "9"));
    atHour(2);

    assertThat(grade("defence").earned()).isEqualByComparingTo("9");
  }
}
