package shiftlab.part.program;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.sql.SQLException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import shiftlab.account.Identity;
import shiftlab.account.Student;
import shiftlab.part.PartsFixture;
import shiftlab.problem.Exercise;
import shiftlab.problem.FaultyPrograms;
import shiftlab.problem.FaultyPrograms.Bug;
import shiftlab.testing.Client;
import shiftlab.testing.DatabaseLock;

class UploadPartsTest extends PartsFixture {
  private String kmp(Bug bug) {
    return output(me, "program", Exercise.KMP, bug);
  }

  @ParameterizedTest
  @EnumSource(names = {"BRACELET", "SIGNATURE", "PASSWORDS", "DESERT"})
  void aRightProgramEarnsAProblemsWholeWeight(Exercise problem) {
    assertThat(upload(me, problem.id(), output(me, problem.id(), problem, Bug.NONE)).text())
        .contains("Cases passed: 20 of 20");
    assertThat(grade(problem.id()).earned()).isEqualByComparingTo("10");
    assertThat(room.grade(student).score()).isEqualByComparingTo("5.56");
  }

  @Test
  void aFailureWithNoNamedMistakeShowsTheKindOfItsCase() {
    String output = output(me, "passwords", Exercise.PASSWORDS, Bug.NONE).replaceAll(":.*", ": -1");
    assertThat(upload(me, "passwords", output).text())
        .contains("The smallest failing case", "Its kind");
  }

  @ParameterizedTest
  @CsvSource({
    "KMP, MISSED_OVERLAPS",
    "KMP, SKIPPED_LAST_WINDOW",
    "RABIN_KARP, MISSED_OVERLAPS",
    "RABIN_KARP, UNCHECKED_HIT",
    "RABIN_KARP, SKIPPED_LAST_WINDOW"
  })
  void aTypicalBugLosesCreditAndItsCorrectionWinsItBack(Exercise exercise, Bug bug) {
    Student author = exercise == Exercise.KMP ? student : classmate;
    Client client = site.as(author);
    assertThat(upload(client, "program", output(client, "program", exercise, bug)).text())
        .contains("The smallest failing case");
    assertThat(room.grade(author).line("program").orElseThrow().earned())
        .isStrictlyBetween(BigDecimal.ZERO, BigDecimal.TEN);
    upload(client, "program", output(client, "program", exercise, Bug.NONE));
    assertThat(room.grade(author).line("program").orElseThrow().earned())
        .isEqualByComparingTo("10");
  }

  @Test
  void theAlgorithmStaysWhenTheListIsRenumbered() {
    assertThat(me.get(path("program")).page().title()).contains("Knuth");
    site.wiring()
        .students()
        .update(student, new Identity(student.name(), student.group(), 4, "", ""));
    assertThat(site.as(student).get(path("program")).page().title()).contains("Knuth");
    assertThat(site.as(room.enrol("Четверта", 4)).get(path("program")).page().title())
        .contains("Rabin");
  }

  @Test
  void eachAttemptAndEachStudentHasAnInputOfTheirOwn() {
    String first = me.get(path("bracelet") + "/input").body();
    site.restart();
    assertThat(me.get(path("bracelet") + "/input").body()).isEqualTo(first);
    assertThat(site.as(classmate).get(path("bracelet") + "/input").body()).isNotEqualTo(first);
    assertThat(me.get(path("bracelet") + "/attempts/1/input").status()).isEqualTo(404);
    upload(me, "bracelet", FaultyPrograms.output(Exercise.BRACELET, first, Bug.NO_WRAP));

    assertThat(me.get(path("bracelet") + "/input").body()).isNotEqualTo(first);
    assertThat(me.get(path("bracelet") + "/attempts/1/input").body()).isEqualTo(first);
    assertThat(upload(me, "bracelet", FaultyPrograms.rightOutput(Exercise.BRACELET, first)).text())
        .contains("This output is for another input file");
    assertThat(used("bracelet")).isOne();
  }

  @Test
  void aDoubleClickUsesOneAttempt() {
    String output = kmp(Bug.NONE);
    twiceAtOnce(() -> assertThat(upload(me, "program", output).path()).endsWith("/attempts/1"));
    assertThat(upload(me, "program", output).text()).contains("used no further attempt");
    assertThat(used("program")).isOne();
  }

  @Test
  void aWrongFileUsesNoAttempt() {
    Map.of(
            me.get(path("program") + "/input").body(),
            "This is an input file",
            SOURCE,
            "looks like a program's source",
            "\0\1\2\0\0\0\3",
            "not a text file",
            "7".repeat(1_600_000),
            "larger than 1536 KB")
        .forEach(
            (file, message) -> {
              Client.Answer answer = upload(me, "program", file);
              assertThat(answer.status()).isEqualTo(422);
              assertThat(answer.text()).contains(message);
            });
    Client.Answer withoutSource =
        me.upload(
            path("program"),
            Map.of("csrf", me.token()),
            Map.of("output", kmp(Bug.MISSED_OVERLAPS).getBytes(UTF_8)));
    assertThat(withoutSource.text())
        .contains("Choose the files with your program's source")
        .doesNotContain("Cases passed");
    assertThat(withoutSource.page().select("[aria-invalid=true]").eachAttr("name"))
        .containsExactly("source");
    assertThat(used("program")).isZero();
  }

  @Test
  void swappedFilesAreBothNamed() {
    Client.Answer answer =
        me.upload(
            path("program"),
            Map.of("csrf", me.token()),
            Map.of(
                "output",
                SOURCE.getBytes(UTF_8),
                "source",
                kmp(Bug.MISSED_OVERLAPS).getBytes(UTF_8)));
    assertThat(answer.page().select("#output-help").text())
        .contains("looks like a program's source");
    assertThat(answer.page().select("#source-help").text()).contains("This is a program's output");
  }

  @Test
  void nothingIsTakenAfterClosingOrPastTheLastAttempt() {
    set(Map.of("attempts", "1"));
    upload(me, "program", kmp(Bug.MISSED_OVERLAPS));
    assertThat(me.get(path("program") + "/input").status()).isEqualTo(403);
    assertThat(upload(me, "program", "1234567: 1").text()).contains("no attempts left");
    String output = output(me, "bracelet", Exercise.BRACELET, Bug.NONE);
    close();
    assertThat(upload(me, "bracelet", output).status()).isEqualTo(403);
    assertThat(used("program")).isOne();
    assertThat(used("bracelet")).isZero();
  }

  @Test
  void latenessAndTheCountedAttemptGoByPart() {
    room.handIn(student, room.right(student));
    upload(me, "program", kmp(Bug.NONE));
    passTheDeadline();
    upload(me, "program", kmp(Bug.NONE));
    assertThat(room.grade(student).score()).isEqualByComparingTo("61.11");
    set(Map.of("counted", "last"));
    assertThat(grade("program").late()).isTrue();
    assertThat(room.grade(student).score()).isEqualByComparingTo("60");
  }

  @Test
  void aFailedWriteOrAnEndedSessionKeepsTheInput() throws SQLException {
    String output = kmp(Bug.NONE);
    try (var unused = new DatabaseLock(site.folder())) {
      assertThat(upload(me, "program", output).text()).contains("No attempt was used");
    }
    assertThat(afterSigningInAgain(guest -> upload(guest, "program", output)).text())
        .contains("choose any files again");
    assertThat(used("program")).isZero();
    assertThat(upload(site.as(student), "program", output).text())
        .contains("Cases passed: 24 of 24");
  }

  @ParameterizedTest
  @CsvSource({"score, false, false", "hints, true, false", "full, true, true"})
  void feedbackFollowsTheLevelUntilSolutionsAreShown(String level, boolean failure, boolean right) {
    set(Map.of("feedback", level));
    String text = upload(me, "program", kmp(Bug.MISSED_OVERLAPS)).text();
    assertThat(text.contains("The smallest failing case")).isEqualTo(failure);
    assertThat(text.contains("A right answer")).isEqualTo(right);
    close();
    assertThat(me.get(path("program") + "/attempts/1").text()).contains("A right answer");
  }

  @Test
  void theInstructorReadsTheSourceAsTextAndAClassmateDoesNot() {
    String input = me.get(path("program") + "/input").body();
    upload(me, "program", kmp(Bug.NONE));
    String attempt = room.staffPath() + "/students/" + student.id() + "/parts/program/attempts/1";
    assertThat(staff.get(attempt).page().selectFirst(".source pre").wholeText()).isEqualTo(SOURCE);
    assertThat(staff.get(attempt + "/input").body()).isEqualTo(input);
    assertThat(site.as(classmate).get(path("program") + "/attempts/1").status()).isEqualTo(404);
  }

  @Test
  void openPracticeHoldsBackTheSolutionOfAGradedProblem() {
    room.weigh(0, "desert");
    assertThat(site.guest().get("/problems/bracelet").text())
        .contains("hidden until")
        .doesNotContain("Unroll the circle");
    assertThat(site.guest().get("/problems/desert").text()).contains("32-bit number");
    assertThat(me.get(path("bracelet")).text()).doesNotContain("Unroll the circle");
    close();
    assertThat(site.guest().get("/problems/bracelet").text()).contains("Unroll the circle");
    assertThat(me.get(path("bracelet")).text()).contains("Unroll the circle");
  }
}
