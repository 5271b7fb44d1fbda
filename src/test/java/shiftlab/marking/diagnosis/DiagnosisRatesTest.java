package shiftlab.marking.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import shiftlab.marking.Cell;
import shiftlab.marking.Marks;
import shiftlab.marking.Sheet;
import shiftlab.marking.simulation.InventedMethods;
import shiftlab.marking.simulation.SampleTasks;
import shiftlab.marking.simulation.SimulatedStudent;
import shiftlab.search.PrefixTable;
import shiftlab.search.Solution;
import shiftlab.search.Task;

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
          for (Habit habit : mistake.examples()) {
            sheets.addAll(diagnosed(unlessAnothers(mistake, SampleTasks.changedBy(habit, tasks))));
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
      for (Habit habit : mistake.examples()) {
        for (Sheet sheet : unlessAnothers(mistake, SampleTasks.changedBy(habit, tasks))) {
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

  /** Whatever led to it, a trace that never skips is the naive search, and zeros show no move. */
  private static List<Sheet> unlessAnothers(Mistake mistake, List<Sheet> sheets) {
    if (mistake == Mistake.TABLE_MOVED_LEFT) {
      sheets = sheets.stream().filter(DiagnosisRatesTest::hasABorder).toList();
    }
    return mistake == Mistake.SHIFT_BY_ONE || mistake == Mistake.ROW_PER_LETTER
        ? sheets
        : sheets.stream().filter(sheet -> !isNaive(sheet)).toList();
  }

  private static boolean hasABorder(Sheet sheet) {
    PrefixTable table = Marks.of(sheet).solution().table();
    return IntStream.rangeClosed(1, sheet.task().m()).anyMatch(i -> table.f(i) > 0);
  }

  private static boolean isNaive(Sheet sheet) {
    return Marks.of(sheet).firstMissedSkip().isPresent();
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
  void methodsWithoutARuleGetANameOnAtMost3PercentOfTheHandoutsSheetsAnd9OfOthers() {
    TASKS.forEach(
        (source, tasks) -> {
          List<Sheet> all = new ArrayList<>();
          InventedMethods.all()
              .values()
              .forEach(habit -> all.addAll(SampleTasks.changedBy(habit, tasks)));
          percent(
              source + " invented, named, with those that are a known mistake's",
              "",
              diagnosed(all),
              each -> true);
          Set<Sheet> known = new HashSet<>();
          for (Mistake mistake : Mistake.values()) {
            mistake.examples().forEach(habit -> known.addAll(SampleTasks.changedBy(habit, tasks)));
          }
          List<List<Diagnosis>> unknown =
              diagnosed(
                  all.stream().filter(sheet -> !known.contains(sheet) && !isNaive(sheet)).toList());

          percent(source + " invented, sure", "", unknown, Diagnosis::isSure);
          assertThat(percent(source + " invented, named", "", unknown, each -> true))
              .as(source)
              .isLessThanOrEqualTo(source.equals("handout") ? 3 : 9);
        });
  }

  @ParameterizedTest
  @CsvSource({"1, 16, 18.7", "2, 25.4, 28.1", "3, 31.4, 33.1"})
  void randomSlipsAreSeldomNamedAndHardlyEverForSure(int slips, double onHandout, double onOthers) {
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
          String what = source + " slips " + slips;
          Predicate<Diagnosis> naive = each -> each.mistake() == Mistake.SHIFT_BY_ONE;

          percent(what + ", never skipping", "", sheets, naive.and(Diagnosis::isSure));
          assertThat(percent(what + ", named", "", sheets, each -> true))
              .as(source)
              .isLessThanOrEqualTo(source.equals("handout") ? onHandout : onOthers);
          assertThat(percent(what + ", sure", "", sheets, naive.negate().and(Diagnosis::isSure)))
              .as(source)
              .isLessThanOrEqualTo(0.2);
        });
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anyRadixUpTo256IsNamedOnAtLeast95PercentOfTheSheetsThatItChanges(boolean reduced) {
    TASKS.forEach(
        (source, tasks) -> {
          // Every tenth is each of the handout's variants once.
          List<Solution> sample =
              IntStream.range(0, tasks.size() / 10).mapToObj(i -> tasks.get(10 * i)).toList();
          for (int radix = 2; radix <= 256; radix++) {
            if (radix != Task.DEFAULT_RADIX) {
              List<Sheet> sheets =
                  SampleTasks.changedBy(InventedMethods.inRadix(radix, reduced), sample);
              assertThat(
                      percent(
                          source + (reduced ? " radix" : " unreduced radix"),
                          "" + radix,
                          diagnosed(sheets),
                          each -> each.mistake() == Mistake.OTHER_RADIX))
                  .as("%s, radix %d", source, radix)
                  .isGreaterThanOrEqualTo(95);
            }
          }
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
