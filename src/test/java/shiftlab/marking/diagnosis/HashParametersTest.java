package shiftlab.marking.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import shiftlab.marking.Marks;
import shiftlab.marking.Scheme;
import shiftlab.marking.Sheet;
import shiftlab.marking.cost.Marking;
import shiftlab.marking.simulation.InventedMethods;
import shiftlab.marking.simulation.SimulatedStudent;
import shiftlab.search.Coding;
import shiftlab.search.Task;
import shiftlab.testing.Sheets;

class HashParametersTest {
  private static final Task TASK = Sheets.variant(1);
  private static final Coding ASSIGNED = Coding.inOrder(TASK, List.of(7, 2, 9, 4, 0, 5));

  /** A sheet that shows the assigned coding, and was hashed under these digits. */
  private static Marks hashed(List<Integer> digits, Habit habit) {
    Sheet work = SimulatedStudent.withHabit(TASK, Coding.inOrder(TASK, digits), habit);
    return Marks.of(new Sheet(TASK, ASSIGNED, work.numbers(), work.sets()));
  }

  private static List<String> sure(Marks marks) {
    return Diagnoser.diagnose(marks).stream()
        .filter(Diagnosis::isSure)
        .map(each -> each.mistake().id())
        .toList();
  }

  /** The text begins afdfabc and ends edca, and the pattern is abcabcabcf. */
  static Stream<List<Integer>> numberings() {
    return Stream.of(
        List.of(1, 2, 3, 4, 5, 6),
        List.of(0, 1, 2, 3, 4, 5),
        List.of(1, 4, 5, 3, 6, 2),
        List.of(1, 2, 3, 5, 6, 4));
  }

  @ParameterizedTest
  @MethodSource("numberings")
  void numberingTheLettersIsOneFaultyStep(List<Integer> digits) {
    Marks marks = hashed(digits, Habit.RIGHT);

    assertThat(sure(marks)).containsExactly("other-coding");
    assertThat(Marking.METHOD.score(marks, Scheme.DEFAULT).total().doubleValue())
        .isBetween(80.0, 90.0);
  }

  @Test
  void aClassmatesCodingIsNotForgiven() {
    assertThat(sure(hashed(List.of(3, 8, 1, 6, 9, 2), Habit.RIGHT))).isEmpty();
  }

  @Test
  void eachDifferenceIsNamed() {
    List<Integer> numbered = List.of(1, 2, 3, 4, 5, 6);

    assertThat(sure(hashed(numbered, InventedMethods.inRadix(7, true))))
        .containsExactly("other-coding", "other-radix");
    assertThat(sure(hashed(numbered, InventedMethods.inRadix(1009, false))))
        .containsExactly("not-reduced", "other-coding", "other-radix");
  }

  @Test
  void aSecondMistakeDoesNotMakeUnreducedHashesCheaper() {
    Function<Integer, BigDecimal> score =
        radix ->
            Marking.METHOD
                .score(
                    Marks.of(
                        SimulatedStudent.withHabit(
                            TASK, ASSIGNED, InventedMethods.inRadix(radix, false))),
                    Scheme.DEFAULT)
                .total();

    assertThat(score.apply(256)).isLessThan(score.apply(10));
  }
}
