package shiftlab.marking.diagnosis;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import shiftlab.marking.Cell;
import shiftlab.marking.Cell.Kind;
import shiftlab.marking.Marks;
import shiftlab.marking.Scheme;
import shiftlab.marking.Sheet;
import shiftlab.marking.Verdict;
import shiftlab.marking.cost.Assessment;
import shiftlab.marking.cost.Deduction;
import shiftlab.marking.cost.Marking;
import shiftlab.marking.simulation.SampleTasks;
import shiftlab.marking.simulation.SimulatedStudent;
import shiftlab.search.Coding;
import shiftlab.search.Letters;
import shiftlab.search.Solution;
import shiftlab.search.Task;
import shiftlab.variant.HandoutExamples;

class DiagnoserTest {
  private static final Solution RK = HandoutExamples.rabinKarp();
  private static final Solution KMP = HandoutExamples.kmp();

  @Test
  void twoExplainedCellsWithNothingAgainstThemAreSure() {
    assertThat(described(row(RK, Kind.T, 0, 8, -4, -10)))
        .containsExactly("remainder-negative sure t.1 t.2");
  }

  @Test
  void oneExplainedCellIsOnlyPossible() {
    assertThat(described(row(RK, Kind.H, 0, 100_000))).containsExactly("h-power-m possible h");
  }

  @Test
  void aCellThatContradictsTheMethodMakesItOnlyPossible() {
    assertThat(described(row(RK, Kind.T, 0, 8, -4, -10, 11)))
        .containsExactly("remainder-negative possible t.1 t.2");
  }

  @Test
  void methodsThatTheSheetCannotTellApartAreBothOnlyPossible() {
    // With q = 11 the radix 10 is −1, and here h is too.
    Task task = Task.of("abcdeabfgfcakmbddaf", "bfgf", 11);
    Marks marks =
        Marks.of(
            SimulatedStudent.withMistake(task, Coding.alphabetical(task), Mistake.BRACKET_LOST));

    assertThat(Diagnoser.diagnose(marks))
        .allMatch(each -> each.cells().size() >= 2 && each.confidence() == Confidence.POSSIBLE)
        .allMatch(Diagnosis::sureOfKind)
        .extracting(Diagnosis::mistake)
        .containsExactly(Mistake.OUTGOING_WITHOUT_H, Mistake.BRACKET_LOST);
    assertThat(Assessment.of(marks, Scheme.DEFAULT, Marking.METHOD).deductions())
        .extracting(Deduction::kind)
        .containsExactly(MistakeKind.STEP);
  }

  @Test
  void aSingleStepIsNamedThoughTheGivenOnesBeforeItAreRight() {
    Task task = Task.of("abcdeabfgfcakmbddaf", "bfgfc", 101);
    List<Cell> step = List.of(new Cell(Kind.T, 8));
    Sheet sheet =
        SimulatedStudent.inStep(
            Solution.of(task, RK.coding()), Mistake.BRACKET_LOST.examples("").get(0), step);

    assertThat(Diagnoser.ofStep(sheet, step))
        .map(Diagnosis::mistake)
        .contains(Mistake.BRACKET_LOST);
  }

  @Test
  void lettersReadBackwardsAreNamedThoughTheRollingIsRight() {
    // bfgfc backwards is 51413 and abcde is 09532.
    Sheet.Builder sheet = row(RK, Kind.T, 0, 9532 % 13, RK.hashing().roll(1, 9532 % 13, 3));
    assertThat(described(sheet.number(Kind.P, 0, 51_413 % 13)))
        .containsExactly("digits-reversed sure p t.0");
  }

  @Test
  void knuthsTableIsNamedInEachOfItsForms() {
    for (long[] table :
        List.of(
            new long[] {0, 0, 0, 0, 0, 0, 0, 6, 0, 1},
            new long[] {0, -1, 0, -1, 0, -1, 0, 6, -1, 1},
            new long[] {-1, 0, -1, 0, -1, 0, -1, 0, 6, -1})) {
      assertThat(Diagnoser.diagnose(Marks.of(row(KMP, Kind.F, 1, table).build())))
          .first()
          .extracting(Diagnosis::mistake)
          .isEqualTo(Mistake.TABLE_STRONG);
    }
  }

  @Test
  void oneSlipInARightTableIsNotTakenForAnotherBooksTable() {
    assertThat(described(row(KMP, Kind.F, 1, 0, 0, 1, 2, 3, 4, 5, 5, 0, 1)))
        .noneMatch(diagnosis -> diagnosis.startsWith("table-"));
  }

  @Test
  void aTraceIsSaidToStopEarlyOnlyWhileShiftsAreLeft() {
    Task more = Task.of("ababab", "abab", 13);
    Task none = Task.of("ababa", "abab", 13);
    assertThat(
            described(
                new Sheet.Builder(more, Coding.alphabetical(more)).number(Kind.MATCHED, 1, 4)))
        .containsExactly("stopped-at-first-match possible");
    assertThat(
            described(
                new Sheet.Builder(none, Coding.alphabetical(none)).number(Kind.MATCHED, 1, 4)))
        .isEmpty();
  }

  @Test
  void anyMixOfBlankHugeAndNegativeValuesIsDiagnosedFromWrongCellsOnly() {
    Random random = new Random(3);
    List<BigInteger> odd =
        Stream.of("9".repeat(40), "9223372036854775808", "4294967297", "2147483647", "1", "0")
            .map(BigInteger::new)
            .flatMap(value -> Stream.of(value, value.negate()))
            .toList();
    for (Solution right : SampleTasks.random(2000, random)) {
      Sheet solved = Sheet.solved(right);
      Sheet.Builder sheet = new Sheet.Builder(right.task(), right.coding());
      for (Cell cell : Marks.of(solved).verdicts().keySet()) {
        BigInteger value = odd.get(random.nextInt(odd.size()));
        int choice = random.nextInt(4);
        if (choice > 0 && cell.kind().isSet()) {
          sheet.set(cell.kind(), choice == 1 ? Set.of() : Set.of(value));
        } else if (choice > 0) {
          BigInteger meant = requireNonNull(solved.numbers().get(cell));
          sheet.number(cell.kind(), cell.index(), choice == 1 ? value : meant);
        }
      }
      Marks marks = Marks.of(sheet.build());
      assertThat(Diagnoser.diagnose(marks))
          .hasSizeLessThanOrEqualTo(3)
          .doesNotHaveDuplicates()
          .allMatch(each -> marks.cellsThatAre(Verdict.WRONG).containsAll(each.cells()));
    }
  }

  @ParameterizedTest
  @EnumSource(
      names = {
        "DIGITS_REVERSED",
        "SIGN_DROPPED",
        "TABLE_Z_FUNCTION",
        "BORDER_MIRRORED",
        "SHIFT_BY_ONE"
      })
  void mistakesAreNamedInTheLargestTask(Mistake mistake) {
    String text = "abaab".repeat(Task.MAX_TEXT_LENGTH / 5);
    Task task =
        new Task(
            Letters.of(text),
            Letters.of(text.substring(0, 5000)),
            Integer.MAX_VALUE,
            Task.MAX_RADIX - 1);
    Sheet sheet = SimulatedStudent.withMistake(task, Coding.charCodes(task), mistake);
    assertThat(Diagnoser.diagnose(Marks.of(sheet)))
        .extracting(Diagnosis::mistake)
        .contains(mistake);
  }

  private static Sheet.Builder row(Solution right, Kind kind, int first, long... values) {
    Sheet.Builder sheet = new Sheet.Builder(right.task(), right.coding());
    for (int i = 0; i < values.length; i++) {
      sheet.number(kind, first + i, values[i]);
    }
    return sheet;
  }

  private static List<String> described(Sheet.Builder sheet) {
    return Diagnoser.diagnose(Marks.of(sheet.build())).stream()
        .map(
            each ->
                each.mistake().id()
                    + " "
                    + each.confidence().id()
                    + each.cells().stream()
                        .map(cell -> " " + cell.name())
                        .collect(Collectors.joining()))
        .toList();
  }
}
