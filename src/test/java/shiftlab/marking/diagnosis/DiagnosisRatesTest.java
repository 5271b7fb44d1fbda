package shiftlab.marking.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import shiftlab.marking.Cell;
import shiftlab.marking.Marks;
import shiftlab.marking.Sheet;
import shiftlab.marking.simulation.InventedMethods;
import shiftlab.marking.simulation.SampleTasks;
import shiftlab.marking.simulation.SimulatedStudent;
import shiftlab.search.Solution;

/** Holds the rates to their bounds, and prints the figures of docs/reference/diagnoses.md. */
@Tag("slow")
class DiagnosisRatesTest {
  private static final Map<String, List<Solution>> TASKS = SampleTasks.MEASURED;
  private static final Map<String, int[]> TOTALS = new TreeMap<>();

  @AfterAll
  static void printTotals() {
    TOTALS.forEach(
        (what, counts) ->
            System.out.printf(
                "in all, %s: %d of %d (%.2f%%)%n",
                what, counts[0], counts[1], 100.0 * counts[0] / counts[1]));
  }

  @ParameterizedTest
  @EnumSource(Mistake.class)
  void aMistakeIsNamedOnAtLeast95PercentOfTheSheetsThatItChanges(Mistake mistake) {
    TASKS.forEach(
        (source, tasks) -> {
          List<List<Diagnosis>> sheets = new ArrayList<>();
          for (Habit habit : SampleTasks.habitsOf(mistake)) {
            sheets.addAll(diagnosed(SampleTasks.changedBy(habit, tasks)));
          }
          assertThat(sheets)
              .isNotEmpty()
              .allMatch(each -> each.size() <= 3 || each.stream().allMatch(Diagnosis::isSure));
          String of = mistake.id();
          percent(source + " sure", of, sheets, each -> each.mistake() == mistake && each.isSure());
          assertThat(percent(source + " named", of, sheets, each -> each.mistake() == mistake))
              .as(source)
              .isGreaterThanOrEqualTo(95);
          assertThat(
                  percent(
                      source + " sure of another",
                      of,
                      sheets,
                      each -> each.mistake() != mistake && each.isSure()))
              .as(source)
              .isLessThanOrEqualTo(2);
        });
  }

  @ParameterizedTest
  @EnumSource(Mistake.class)
  void aSlipHidesAMethodThatChangesFourCellsOnAtMost15Percent(Mistake mistake) {
    Random random = new Random(7);
    List<Sheet> carriedOn = new ArrayList<>();
    List<Sheet> mistyped = new ArrayList<>();
    for (List<Solution> tasks : TASKS.values()) {
      for (Habit habit : SampleTasks.habitsOf(mistake)) {
        for (Sheet sheet : SampleTasks.changedBy(habit, tasks)) {
          if (SampleTasks.changedCells(sheet) >= 4) {
            carriedOn.add(
                SimulatedStudent.withSlips(sheet.task(), sheet.coding(), habit, 1, random));
            mistyped.add(mistyped(sheet, random));
          }
        }
      }
    }
    assumeFalse(carriedOn.isEmpty(), "this mistake never changes so many cells");
    new TreeMap<>(Map.of("a slip carried on", carriedOn, "a mistyped cell", mistyped))
        .forEach(
            (slip, slipped) -> {
              List<List<Diagnosis>> sheets = diagnosed(slipped);
              Predicate<Diagnosis> named = each -> each.mistake() == mistake;
              percent("sure with " + slip, mistake.id(), sheets, named.and(Diagnosis::isSure));
              assertThat(percent("named with " + slip, mistake.id(), sheets, named))
                  .as(slip)
                  .isGreaterThanOrEqualTo(85);
            });
  }

  /** One number is off by up to three, and the later ones are as if it were not. */
  private static Sheet mistyped(Sheet sheet, Random random) {
    Map<String, Cell> byName = new TreeMap<>();
    sheet.numbers().keySet().forEach(cell -> byName.put(cell.name(), cell));
    List<Cell> cells = List.copyOf(byName.values());
    Map<Cell, BigInteger> numbers = new HashMap<>(sheet.numbers());
    BigInteger error = BigInteger.valueOf(random.nextInt(1, 4) * (random.nextBoolean() ? 1 : -1));
    numbers.merge(cells.get(random.nextInt(cells.size())), error, BigInteger::add);
    return new Sheet(sheet.task(), sheet.coding(), numbers, sheet.sets());
  }

  @Test
  void methodsWithoutARuleGetANameOnAtMost15Percent() {
    TASKS.forEach(
        (source, tasks) -> {
          List<List<Diagnosis>> all = new ArrayList<>();
          InventedMethods.all()
              .forEach(
                  (name, habit) -> {
                    List<List<Diagnosis>> sheets = diagnosed(SampleTasks.changedBy(habit, tasks));
                    percent(source + " invented, sure", name, sheets, Diagnosis::isSure);
                    percent(source + " invented, named", name, sheets, each -> true);
                    all.addAll(sheets);
                  });
          assertThat(all.stream().filter(diagnoses -> !diagnoses.isEmpty()).count())
              .as(source)
              .isLessThanOrEqualTo(all.size() * 15L / 100);
        });
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void randomSlipsGetASureDiagnosisOnAtMost1Percent(int slips) {
    Random random = new Random(slips);
    TASKS.forEach(
        (source, tasks) -> {
          List<List<Diagnosis>> sheets =
              diagnosed(
                  IntStream.range(0, 6000)
                      .mapToObj(i -> tasks.get(i % tasks.size()))
                      .map(
                          right ->
                              SimulatedStudent.withSlips(
                                  right.task(), right.coding(), slips, random))
                      .toList());
          percent(source + " slips " + slips + ", named", "", sheets, each -> true);
          assertThat(percent(source + " slips " + slips + ", sure", "", sheets, Diagnosis::isSure))
              .as(source)
              .isLessThanOrEqualTo(1);
        });
  }

  @Test
  void aRightSheetGetsNoDiagnosis() {
    assertThat(TASKS.values().stream().flatMap(List::stream))
        .allMatch(right -> Diagnoser.diagnose(Marks.of(Sheet.solved(right))).isEmpty());
  }

  private static List<List<Diagnosis>> diagnosed(List<Sheet> sheets) {
    return sheets.stream().map(sheet -> Diagnoser.diagnose(Marks.of(sheet))).toList();
  }

  /** The share of sheets with such a diagnosis. It is printed, and added to its total. */
  private static double percent(
      String what, String of, List<List<Diagnosis>> sheets, Predicate<Diagnosis> wanted) {
    int count = (int) sheets.stream().filter(each -> each.stream().anyMatch(wanted)).count();
    int[] total = TOTALS.computeIfAbsent(what, unused -> new int[2]);
    total[0] += count;
    total[1] += sheets.size();
    double percent = 100.0 * count / sheets.size();
    System.out.printf("%s: %s: %d of %d (%.1f%%)%n", what, of, count, sheets.size(), percent);
    return percent;
  }
}
