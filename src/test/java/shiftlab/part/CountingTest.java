package shiftlab.part;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shiftlab.app.Lab;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Settings;
import shiftlab.attempt.ServedTask;
import shiftlab.grade.GradeLine;
import shiftlab.insight.Insight;
import shiftlab.marking.Cell;
import shiftlab.part.counts.CountsPart;
import shiftlab.testing.Client;

/** Which attempt counts, where overrides, paper and marks meet. */
class CountingTest extends PartsFixture {
  private final String ofStudent = room.staffPath() + "/students/" + student.id();

  private void override(String part, String value) {
    assertThat(
            staff
                .submit(ofStudent + "/override/" + part, Map.of("value", value, "reason", "Why"))
                .path())
        .isEqualTo(ofStudent);
  }

  /** The assignment opens on the first of March, and is due on the fifteenth. */
  private Client.Answer paper(Map<String, String> sheet, int day) {
    return staff.submit(
        ofStudent + "/paper",
        Client.with(sheet, Map.of("handed-in", "2027-03-%02dT12:00".formatted(day))));
  }

  private BigDecimal score() {
    return room.grade(student).score();
  }

  @Test
  void theBestIsChosenAfterOverrides() {
    onlyTheWorksheet();
    set(Map.of("marking", "cells"));
    Map<String, String> traceless = room.right(student);
    traceless.keySet().removeIf(name -> name.startsWith("trace."));
    room.handIn(student, traceless);
    assertThat(score()).isEqualByComparingTo("75");
    override("trace", "25");

    passTheDeadline();
    room.handIn(student, room.right(student));

    assertThat(score()).isEqualByComparingTo("100");
    assertThat(room.grade(student).main().counted().number()).isOne();
  }

  @Test
  void lateWorkDoesNotLessenAnOverrideThatCameBeforeAnyAttempt() {
    override("conclusion", "9");
    passTheDeadline();

    me.submit(path("conclusion"), Map.of("answer-0", "late"));
    mark(student, 0, 1, "10");
    override("conclusion", "10");

    assertThat(grade("conclusion"))
        .isEqualTo(
            new GradeLine(
                room.assignment().grading(),
                "conclusion",
                10,
                BigFraction.ONE,
                false,
                true,
                false));
  }

  @Test
  void anOverrideOfLateWorkIsLateBeforeItsMarkAsAfter() {
    passTheDeadline();
    me.submit(path("conclusion"), Map.of("answer-0", "late"));
    override("conclusion", "10");
    BigDecimal unmarked = score();

    mark(student, 0, 1, "3");

    assertThat(grade("conclusion").late()).isTrue();
    assertThat(score()).isEqualTo(unmarked);
  }

  @ParameterizedTest
  @CsvSource({"best, 100", "last, 80"})
  void aPaperThatCameOnTimeIsNoRepeatOfTheSameSheetSentLate(String counted, String score) {
    onlyTheWorksheet();
    set(Map.of("counted", counted));
    passTheDeadline();
    room.handIn(student, room.right(student));

    assertThat(paper(room.right(student), 10).text()).contains("entered and marked");
    assertThat(paper(room.right(student), 10).text()).contains("nothing was added");

    assertThat(score()).isEqualByComparingTo(score);
  }

  @Test
  void theLastIsTheLastHandedInAndTheFirstTheFirst() {
    onlyTheWorksheet();
    set(Map.of("counted", "last"));
    site.clock().advance(Duration.ofDays(4));
    room.handIn(student, room.right(student));
    site.clock().advance(Duration.ofDays(1));

    paper(room.withH(student, 100), 1);

    assertThat(score()).isEqualByComparingTo("100");
    assertThat(me.get(room.myPath()).page().select("[data-attempt]").eachAttr("data-attempt"))
        .containsExactly("2", "1");
    assertThat(
            room.part(CountsPart.ID, CountsPart.class)
                .basis(room.assignment(), student)
                .sheetAttempt())
        .isOne();
    assertThat(
            Insight.of(site.lab(), room.assignment(), anyone -> true)
                .cells()
                .get(Cell.of(Cell.Kind.H))
                .first()
                .value())
        .isZero();
    assertThat(me.send(room.myPath() + "/sheet", room.right(student)).text())
        .contains("used no further attempt");
  }

  @Test
  void aWithdrawnPaperGivesNoGradeUsesNoAttemptAndCanBeCorrected() throws IOException {
    onlyTheWorksheet();
    set(Map.of("counted", "last", "attempts", "2"));
    room.handIn(student, room.withH(student, 100));
    site.clock().advance(Duration.ofDays(2));
    staff.apply(paper(Map.of("h", "4242"), 2));
    String withdraw = staff.get(ofStudent).page().select("a[href$=withdraw]").attr("href");

    assertThat(staff.submit(withdraw, Map.of()).status()).isEqualTo(422);
    twiceAtOnce(
        () ->
            assertThat(staff.send(withdraw, Map.of("reason", "Not hers")).path())
                .isEqualTo(ofStudent + "/paper"));

    assertThat(score()).isEqualByComparingTo("95");
    assertThat(
            staff
                .get(room.staffPath() + "/log")
                .page()
                .select("[data-change=paper] p:first-child")
                .eachText())
        .containsExactly(
            student.name() + ": Paper entry withdrawn: Attempt 2 → —",
            student.name() + ": Entered from paper: — → Attempt 2");
    assertThat(me.get(room.myPath()).text())
        .contains("Attempts left: 1 of 2", "was withdrawn", "Not hers");
    assertThat(me.get(room.myPath() + "/attempts/2").status()).isEqualTo(404);
    assertThat(staff.get(ofStudent + "/paper?from=2").form())
        .containsEntry("h", "4242")
        .containsEntry("handed-in", "2027-03-02T12:00");
    assertThat(me.submit(room.myPath() + "/sheet", room.right(student)).path())
        .endsWith("/attempts/3");
    assertThat(
            new ObjectMapper()
                .readTree(staff.get(room.staffPath() + "/export/json").body())
                .at("/students/0/attempts"))
        .extracting(attempt -> attempt.get("number") + " " + attempt.at("/typed/h").asText())
        .containsExactly("1 100", "3 " + room.right(student).get("h"));
    assertThat(paper(Map.of("h", "4242"), 2).text()).contains("entered and marked");
  }

  @Test
  void whatAStudentSentCannotBeWithdrawn() {
    room.handIn(student, room.right(student));

    assertThat(staff.send(ofStudent + "/paper/1/withdraw", Map.of("reason", "Why")).status())
        .isEqualTo(404);
    room.withdrawPaper(student, 1);
    assertThat(room.attempts(student)).hasSize(1);
  }

  @Test
  void whereTheBestCountsAMarkedAttemptStandsUntilTheNextIsRead() {
    me.submit(path("conclusion"), Map.of("answer-0", "KMP wins"));
    mark(student, 0, 1, "10");
    assertThat(staff.get(room.staffPath() + "/export/canvas").body()).contains("5.56");

    me.submit(path("conclusion"), Map.of("answer-0", "KMP wins."));

    assertThat(grade("conclusion"))
        .isEqualTo(
            new GradeLine(
                room.assignment().grading(),
                "conclusion",
                10,
                BigFraction.ONE,
                false,
                false,
                true));
    assertThat(staff.get(room.staffPath() + "/export/csv").body()).contains("5.56", "incomplete");
    assertThat(staff.get(room.staffPath() + "/gradebook").text()).contains("5.56?");
    assertThat(staff.get(room.staffPath() + "/marking/0").text()).contains("Not marked: 1 of 1");
  }

  /** The work is committed after the redeal has looked, while it waits for its turn to write. */
  @Test
  @Timeout(60)
  void workThatArrivesDuringARedealKeepsItsTask() throws InterruptedException {
    Lab lab = site.lab();
    Assignment before = room.assignment();
    ServedTask task = lab.tasks().open(before, student);
    ServedTask idle = lab.tasks().open(before, classmate);
    Settings old = before.settings();
    Settings.Tasks personal = new Settings.Tasks(Settings.Tasks.PERSONAL, old.tasks().coding());
    Assignment after = before.with(old.with(personal));
    Thread redeal =
        new Thread(() -> lab.variantChanges().redeal(before, after, room.instructor(), ""));

    lab.database()
        .change(
            () -> {
              redeal.start();
              while (redeal.isAlive() && redeal.getState() != Thread.State.TIMED_WAITING) {
                Thread.yield();
              }
              room.answer(student, Map.of(0, "Just in time"), lab.now());
            });
    redeal.join();

    assertThat(lab.tasks().taskOf(before, student)).isEqualTo(task);
    assertThat(lab.tasks().taskOf(before, classmate).task()).isNotEqualTo(idle.task());
  }
}
