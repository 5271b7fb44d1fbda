package shiftlab.part;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import shiftlab.problem.Exercise;
import shiftlab.problem.FaultyPrograms.Bug;
import shiftlab.testing.Client;

/** What a student is told of lateness before a hand-in, and everyone after it. */
class LatenessTest extends PartsFixture {
  private static final String WILL_BE_LATE =
      "A new attempt will be late and will earn 80% of its score";
  private final String sheet = room.myPath() + "/sheet";

  /** Its 100 points are then the worksheet's 100 and each part's 10. */
  @BeforeEach
  void makeTheFiguresRound() {
    room.outOf(180);
  }

  private String question(String path, Map<String, String> fields) {
    return me.submit(path, Client.with(fields, Map.of("ask", "")))
        .page()
        .select("[id^=confirm]:not([hidden]).confirm")
        .text();
  }

  @Test
  void everyPageAndQuestionSaysWhatLatenessCosts() {
    assertThat(me.get(sheet).text())
        .contains("after the deadline earns 80%")
        .doesNotContain("will be late");
    passTheDeadline();

    assertThat(me.get(sheet).text()).contains(WILL_BE_LATE + ": at most 80 of 100");
    assertThat(question(sheet, Map.of())).contains(WILL_BE_LATE);
    for (String part : List.of("program", "desert", "comparison", "conclusion", "questions")) {
      assertThat(me.get(path(part)).text()).as(part).contains(WILL_BE_LATE + ": at most 8 of 10");
    }
    assertThat(question(path("conclusion"), Map.of())).contains(WILL_BE_LATE);
    assertThat(question(path("comparison"), Map.of())).contains(WILL_BE_LATE);

    staff.submit(room.staffPath() + "/terms?student=" + student.id(), Map.of("days", "1"));
    assertThat(me.get(sheet).text()).doesNotContain("will be late");
  }

  @Test
  void underATotalSetByHandBothSidesAreToldThatAnAttemptCannotCount() {
    String override = room.staffPath() + "/students/" + student.id() + "/override/total";
    staff.submit(override, Map.of("value", "40", "reason", "Copied"));
    assertThat(question(sheet, Map.of())).contains("set your grade by hand");
    passTheDeadline();

    assertThat(question(sheet, Map.of()))
        .contains("set your grade by hand")
        .doesNotContain("at most");
    String terms = room.staffPath() + "/terms?student=";
    assertThat(staff.get(terms + student.id()).page().select("[data-overruled] a").attr("href"))
        .isEqualTo(override);
    assertThat(staff.get(terms + classmate.id()).page().select("[data-overruled]")).isEmpty();
  }

  @Test
  void lateWorkThatWouldReduceAnOverrideSaysSoBeforeAndAfter() {
    set(Map.of("counted", "last"));
    staff.submit(
        room.staffPath() + "/students/" + student.id() + "/override/comparison",
        Map.of("value", "9", "reason", "Seen in class"));
    passTheDeadline();
    Map<String, String> counts = Map.of("naive", "1", "rabin-karp", "1", "kmp", "1");

    assertThat(question(path("comparison"), counts))
        .contains("at most 7.2 of 10", "will lower your grade");
    me.submit(path("comparison"), counts);
    assertThat(me.get(room.myPath()).text()).contains("to 9 of 10", "7.2 of that counts");
  }

  @Test
  void aQuestionFromBeforeTheDeadlineIsAskedAgainAfterIt() {
    Client.Answer asked = me.submit(sheet, Client.with(room.right(student), Map.of("ask", "")));
    passTheDeadline();

    Client.Answer again = confirm(asked);
    assertThat(again.page().select("[id^=confirm]:not([hidden]).confirm").text())
        .contains(WILL_BE_LATE);
    assertThat(room.attempts(student)).isEmpty();
    assertThat(confirm(again).path()).endsWith("/attempts/1");
  }

  private Client.Answer confirm(Client.Answer asked) {
    return me.submit(
        asked,
        asked.page().select("[data-hand-in]").eachAttr("name").stream()
            .collect(Collectors.toMap(name -> name, name -> "")));
  }

  @Test
  void whereTheLastCountsItSaysWhatWouldBeReplaced() {
    set(Map.of("counted", "last"));
    assertThat(question(sheet, Map.of())).doesNotContain("replace");
    room.handIn(student, room.withH(student, 100));

    String ofRight = question(sheet, room.right(student));
    assertThat(ofRight).contains("will replace attempt 1 (95 of 100), even if it earns less");
    assertThat(question(sheet, room.withH(student, 101))).isEqualTo(ofRight);
    passTheDeadline();
    assertThat(question(sheet, room.right(student)))
        .contains("will replace attempt 1 (95 of 100) and lower your grade");
  }

  @Test
  void aPartSaysSoTooAndTheBestAttemptIsNeverAtRisk() {
    upload(me, "program", output(me, "program", Exercise.KMP, Bug.NONE));
    me.submit(path("conclusion"), Map.of("answer-0", "KMP never looks back"));
    passTheDeadline();
    assertThat(me.get(path("program")).text())
        .contains("cannot lower your grade")
        .doesNotContain("will replace");

    set(Map.of("counted", "last"));
    assertThat(me.get(path("program")).text())
        .contains("will replace attempt 1 (10 of 10) and lower your grade");
    assertThat(me.get(path("conclusion")).text())
        .contains("will replace attempt 1, even if it earns less");
  }

  @Test
  void aLateAttemptShowsWhatItEarns() {
    passTheDeadline();
    Client.Answer ofSheet = me.send(sheet, room.right(student));
    Client.Answer ofProgram =
        me.get(upload(me, "program", output(me, "program", Exercise.KMP, Bug.NONE)).path());

    assertThat(ofSheet.page().select("#score").text()).endsWith(" 80 out of 100");
    assertThat(ofSheet.page().select("#score [data-score]").attr("data-score")).isEqualTo("100");
    assertThat(ofSheet.text()).doesNotContain("Well done");
    assertThat(ofProgram.page().select("h2[data-score=100]").text()).contains("8 of 10");
    assertThat(me.get(room.myPath()).page().select("[data-part=program] [data-score=100]").text())
        .isEqualTo("8 of 10");
    String ofStudent = room.staffPath() + "/students/" + student.id();
    assertThat(me.get(room.myPath()).page().select("tr[data-attempt] .number").text())
        .isEqualTo("80 of 100");
    assertThat(staff.get(ofStudent).page().select("tr[data-attempt] .number").eachText())
        .containsExactly("80 of 100", "8 of 10");
    assertThat(staff.get(ofStudent).page().select(".breakdown [data-part=program]").text())
        .contains("8 of 10");
    assertThat(
            staff.get(room.staffPath() + "/gradebook").page().select("td[data-shade]").eachText())
        .contains("88◷", "8◷");
    assertThat(staff.get(ofStudent + "/report").text())
        .contains("8 of 10")
        .doesNotContain("10 of 10");
  }
}
