package shiftlab.marking.cost;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import shiftlab.marking.Cell.Kind;
import shiftlab.marking.Half;
import shiftlab.marking.Marks;
import shiftlab.marking.Scheme;
import shiftlab.marking.Sheet;
import shiftlab.marking.diagnosis.Habit;
import shiftlab.marking.diagnosis.Mistake;
import shiftlab.marking.diagnosis.MistakeKind;
import shiftlab.marking.simulation.SampleTasks;
import shiftlab.marking.simulation.SimulatedStudent;
import shiftlab.search.Solution;
import shiftlab.search.Task;

/** Holds simulated medians to their bounds, and prints those of docs/reference/marking.md. */
@Tag("slow")
class MethodScoresTest {
  private static final Map<String, List<Solution>> TASKS = SampleTasks.MEASURED;

  @Test
  void aRightSheetScores100AndLosesNothing() {
    assertThat(TASKS.values().stream().flatMap(List::stream))
        .map(right -> Assessment.of(Marks.of(Sheet.solved(right)), Scheme.DEFAULT, Marking.METHOD))
        .allMatch(each -> each.score().total().intValue() == 100 && each.deductions().isEmpty());
  }

  static Stream<Mistake> notations() {
    return Stream.of(Mistake.values()).filter(each -> each.kind() == MistakeKind.NOTATION);
  }

  @ParameterizedTest
  @MethodSource("notations")
  void aNotationHasAMedianOfAtLeast92(Mistake mistake) {
    for (String form : mistake.forms()) {
      assertThat(medians(mistake.id() + " " + form, mistake.examples(form).get(0)))
          .allMatch(median -> median >= 92);
    }
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.MATCH_ANY,
      names = {"(OUTGOING|INCOMING)_.*", "SIGN_DROPPED", "BRACKET_LOST", "RADIX_FORGOTTEN"})
  void aFaultyRollingStepHasAMedianFrom80To91(Mistake mistake) {
    for (Habit habit : mistake.examples("")) {
      assertThat(medians(mistake.id(), habit)).allMatch(median -> median >= 80 && median <= 91);
    }
  }

  @Test
  void aLoneSlipCostsAboutTheSameAsByCells() {
    Random random = new Random(3);
    assertThat(
            medians(
                "one slip",
                right -> SimulatedStudent.withSlips(right.task(), right.coding(), 1, random)))
        .allMatch(median -> median >= 93 && median < 100);
  }

  @Test
  void aSheetCopiedUnderAnotherCodingHasAMedianUnder60() {
    Random random = new Random(4);
    assertThat(
            medians(
                "copied",
                right -> {
                  Sheet theirs = Sheet.solved(SampleTasks.coded(right.task(), random));
                  return new Sheet(right.task(), right.coding(), theirs.numbers(), theirs.sets());
                }))
        .allMatch(median -> median < 60);
  }

  private static Habit naive(boolean tableOfZeros) {
    return new Habit() {
      @Override
      public int tableValue(Table table, int i) {
        return tableOfZeros ? 0 : table.right().f(i);
      }

      @Override
      public int distance(int k, int border) {
        return 1;
      }
    };
  }

  @Test
  void aNaiveTraceLeavesAtMost80WhereverItDiffers() {
    assertThat(medians("naive", naive(false))).containsOnly(80.0);
    TASKS.forEach(
        (source, tasks) ->
            assertThat(SampleTasks.changedBy(naive(false), tasks))
                .allMatch(
                    sheet ->
                        Marking.METHOD.score(Marks.of(sheet), Scheme.DEFAULT).total().doubleValue()
                            <= 80));
  }

  @Test
  void withATableOfZerosTooTheKmpHalfHasAMedianOfAtMost15OnTheHandout() {
    assertThat(
            medians(
                    "naive and zeros, KMP alone",
                    right ->
                        SimulatedStudent.withHabit(right.task(), right.coding(), naive(true))
                            .only(Half.KMP))
                .get(0))
        .isLessThanOrEqualTo(15);
  }

  /** Zeros in every cell that takes one, moves by one, and the handout's usual answer. */
  private static Sheet zeros(Solution right) {
    Task task = right.task();
    Sheet.Builder sheet =
        new Sheet.Builder(task, right.coding()).number(Kind.H, 0, 0).number(Kind.P, 0, 0);
    IntStream.rangeClosed(1, task.m()).forEach(i -> sheet.number(Kind.F, i, 0));
    for (int shift = 0; shift <= task.lastShift(); shift++) {
      sheet
          .number(Kind.T, shift, 0)
          .number(Kind.MATCHED, shift + 1, 0)
          .number(Kind.NEXT, shift + 1, shift + 1);
    }
    Stream.of(Kind.HITS, Kind.RK_SHIFTS, Kind.KMP_SHIFTS)
        .forEach(kind -> sheet.shifts(kind, List.of(4)));
    return sheet.shifts(Kind.SPURIOUS, List.of()).shifts(Kind.POSITIONS, List.of(5)).build();
  }

  @Test
  void zerosAndAGuessedAnswerHaveAMedianOfAtMost15() {

    assertThat(medians("zeros", MethodScoresTest::zeros)).allMatch(median -> median <= 15);
  }

  @Test
  void rightAnswersAloneEarnNothing() {
    assertThat(
            medians(
                "answers alone",
                right ->
                    new Sheet(right.task(), right.coding(), Map.of(), Sheet.solved(right).sets())))
        .containsOnly(0.0);
  }

  private static List<Double> medians(String what, Habit habit) {
    return medians(what, right -> SimulatedStudent.withHabit(right.task(), right.coding(), habit));
  }

  /** By method, for each sample, over the sheets that differ from the right one. */
  private static List<Double> medians(String what, Function<Solution, Sheet> student) {
    List<Double> medians = new ArrayList<>();
    TASKS.forEach(
        (source, tasks) -> {
          List<Marks> sheets =
              tasks.stream()
                  .map(student)
                  .filter(sheet -> SampleTasks.changedCells(sheet) > 0)
                  .map(Marks::of)
                  .toList();
          double byMethod = median(sheets, Marking.METHOD);
          medians.add(byMethod);
          System.out.printf(
              "%s, %s: cells %.1f, method %.1f%n",
              what, source, median(sheets, Marking.CELLS), byMethod);
        });
    return medians;
  }

  private static double median(List<Marks> sheets, Marking marking) {
    return sheets.stream()
        .map(marks -> marking.score(marks, Scheme.DEFAULT).total().doubleValue())
        .sorted()
        .toList()
        .get(sheets.size() / 2);
  }
}
