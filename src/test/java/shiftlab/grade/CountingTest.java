package shiftlab.grade;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shiftlab.account.Student;
import shiftlab.assignment.Grading;
import shiftlab.attempt.Receipt;
import shiftlab.marking.cost.Marking;
import shiftlab.part.RulesFixture;
import shiftlab.part.written.WrittenPart;

/** Which attempt counts, where lateness, overrides, paper and marks meet. */
class CountingTest extends RulesFixture {
  private static final String CONCLUSION = WrittenPart.CONCLUSION;

  private void conclude(String text, Instant at) {
    room.weigh(10, CONCLUSION);
    room.answer(student, Map.of(0, text), at);
  }

  private void markConclusion(int mark) {
    room.mark(student, 0, 1, BigDecimal.valueOf(mark), "");
  }

  private GradeLine fullConclusion(boolean overridden, boolean awaitsMark) {
    return new GradeLine(
        room.assignment().grading(),
        CONCLUSION,
        10,
        BigFraction.ONE,
        false,
        overridden,
        awaitsMark);
  }

  @ParameterizedTest
  @CsvSource({"BEST, 100", "LAST, 95"})
  void aWorseAttemptCountsOnlyWhereTheLastDoesAndTheStudentMayGoBack(
      Grading.Counted counted, String score) {
    room.count(counted);
    room.handIn(student, room.right(student));
    room.handIn(student, room.withH(student, 100));
    assertThat(score()).isEqualByComparingTo(score);

    room.handIn(student, room.right(student));
    assertThat(score()).isEqualByComparingTo("100");
  }

  @Test
  void workIsOnTimeThroughTheWholeMinuteShown() {
    Student latecomer = room.enrol("Пізня Олена", 2);

    room.handIn(student, room.right(student), late.minusMillis(1));
    room.handIn(latecomer, room.right(latecomer), late);

    assertThat(room.grade(student).late()).isFalse();
    assertThat(room.grade(latecomer).score()).isEqualByComparingTo("80");
  }

  @Test
  void theBestIsChosenAfterOverrides() {
    room.markBy(Marking.CELLS);
    Map<String, String> traceless = room.right(student);
    traceless.keySet().removeIf(name -> name.startsWith("trace."));
    room.handIn(student, traceless);
    assertThat(score()).isEqualByComparingTo("75");

    room.override(student, "trace", BigFraction.ONE, "Why");
    room.handIn(student, room.right(student), late);

    assertThat(score()).isEqualByComparingTo("100");
    assertThat(room.grade(student).main().counted().number()).isOne();
  }

  @Test
  void lateWorkDoesNotLessenAnOverrideThatCameBeforeAnyAttempt() {
    room.weigh(10, CONCLUSION);
    room.override(student, CONCLUSION, BigFraction.of(9, 10), "Why");
    conclude("late", late);
    markConclusion(10);
    room.override(student, CONCLUSION, BigFraction.ONE, "Why");

    assertThat(line(CONCLUSION)).isEqualTo(fullConclusion(true, false));
  }

  @Test
  void anOverrideOfLateWorkIsLateBeforeItsMarkAsAfter() {
    conclude("late", late);
    room.override(student, CONCLUSION, BigFraction.ONE, "Why");
    BigDecimal unmarked = score();

    markConclusion(3);

    assertThat(line(CONCLUSION).late()).isTrue();
    assertThat(score()).isEqualTo(unmarked);
  }

  @Test
  void whereTheBestCountsAMarkedAttemptStandsUntilTheNextIsRead() {
    conclude("KMP wins", onTime);
    markConclusion(10);
    conclude("KMP wins.", onTime);

    assertThat(line(CONCLUSION)).isEqualTo(fullConclusion(false, true));
  }

  @ParameterizedTest
  @CsvSource({"BEST, 100", "LAST, 80"})
  void aPaperThatCameOnTimeIsNoRepeatOfTheSameSheetSentLate(Grading.Counted counted, String score) {
    room.count(counted);
    room.handIn(student, room.right(student), late);

    assertThat(room.enterPaper(student, room.right(student), onTime).kind())
        .isEqualTo(Receipt.Kind.ACCEPTED);
    assertThat(room.enterPaper(student, room.right(student), onTime).kind())
        .isEqualTo(Receipt.Kind.UNCHANGED);
    assertThat(score()).isEqualByComparingTo(score);
  }

  @Test
  void aWithdrawnPaperGivesNoGrade() {
    room.count(Grading.Counted.LAST);
    room.handIn(student, room.withH(student, 100));
    room.enterPaper(student, Map.of("h", "4242"), onTime);
    assertThat(room.grade(student).main().counted().number()).isEqualTo(2);

    room.withdrawPaper(student, 2);

    assertThat(score()).isEqualByComparingTo("95");
  }
}
