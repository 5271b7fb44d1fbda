package shiftlab.variant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shiftlab.marking.Marks;
import shiftlab.marking.Sheet;
import shiftlab.marking.diagnosis.Diagnoser;
import shiftlab.marking.diagnosis.Diagnosis;
import shiftlab.marking.diagnosis.Mistake;
import shiftlab.marking.simulation.SampleTasks;
import shiftlab.marking.simulation.SimulatedStudent;
import shiftlab.search.Coding;
import shiftlab.search.Solution;
import shiftlab.search.Task;
import shiftlab.variant.ImpossibleSettingsException.Reason;

class VariantGeneratorTest {
  private static void assertSound(Task task, int fewestRows, int mostRows) {
    Coding coding = Coding.alphabetical(task);
    Solution solution = Solution.of(task, coding);
    assertThat(task.text().toString()).contains(task.pattern().toString());
    assertThat(solution.rabinKarp().spurious()).isNotEmpty();
    assertThat(SimulatedStudent.exposes(task, coding, Mistake.FALLBACK_ONCE)).isTrue();
    assertThat(SimulatedStudent.exposes(task, coding, Mistake.FALLBACK_TO_ZERO)).isTrue();
    assertThat(solution.kmp().rows())
        .hasSizeBetween(fewestRows, mostRows)
        .filteredOn(row -> row.border() > 0)
        .hasSizeGreaterThanOrEqualTo(2);
  }

  private static List<Task> tasks(GeneratorSettings settings, long seed) {
    return VariantGenerator.set("test", settings, seed).variants().stream()
        .map(Variant::task)
        .toList();
  }

  /** Each letter as the place where it first stands, which no renaming changes. */
  private static List<Integer> shape(Task task) {
    String letters = task.pattern() + "" + task.text();
    return letters.chars().map(letters::indexOf).boxed().toList();
  }

  @Property(seed = "1", tries = 60)
  void aDefaultSetKeepsEveryGuarantee(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 60) int count) {
    List<Task> tasks = tasks(SampleTasks.defaultSettings(count), seed);
    assertThat(tasks).hasSize(count).allMatch(task -> task.m() == 10 && task.n() == 22);
    tasks.forEach(task -> assertSound(task, 5, 8));
    assertThat(tasks.stream().map(VariantGeneratorTest::shape)).doesNotHaveDuplicates();
    Map<Integer, Long> firstShifts =
        tasks.stream()
            .collect(
                Collectors.groupingBy(
                    task -> task.text().toString().indexOf(task.pattern().toString()),
                    Collectors.counting()));
    assertThat(firstShifts.values()).allMatch(uses -> uses == 1 || 5 * uses <= count);
  }

  @Property(seed = "2", tries = 3000)
  void oneSeedGivesOneSoundTask(@ForAll long seed) {
    assertSound(VariantGenerator.task(seed), 5, 8);
  }

  @Property(seed = "3", tries = 40)
  void chosenLengthsLettersAndPrimesAreKept(
      @ForAll long seed,
      @ForAll @IntRange(min = 6, max = 30) int m,
      @ForAll @IntRange(min = 13, max = 60) int shifts) {
    for (Task task :
        tasks(new GeneratorSettings(10, m, m + shifts - 1, "ґжюя", List.of(7, 31)), seed)) {
      assertThat(task.pattern().toString()).matches("[ґжюя]{" + m + "}");
      assertThat(task.text().toString()).matches("[ґжюя]{" + (m + shifts - 1) + "}");
      assertThat(task.prime()).isIn(7, 31);
      assertSound(task, 5 * shifts / 13, 8 * shifts / 13);
    }
  }

  @Test
  void aClassSizedSetHasNoWarningAndNoPatternTwice() {
    VariantSet set = VariantGenerator.set("test", GeneratorSettings.DEFAULT, 1);
    HealthReport report = HealthReport.of(set);
    assertThat(report.warningCount()).isZero();
    assertThat(report.set()).contains(set);
    assertThat(set.variants().stream().map(variant -> shape(variant.task()).subList(0, 10)))
        .doesNotHaveDuplicates();
  }

  /** Stored seeds rely on these values. If this fails, mend the generator, not the test. */
  @Test
  void aSeedKeepsItsTasksFromReleaseToRelease() {
    assertThat(VariantGenerator.task(0))
        .isEqualTo(Task.of("accaccacaccaaccccaccac", "cacaccaacc", 19));
    assertThat(VariantGenerator.task(7))
        .isEqualTo(Task.of("xxkxkxkkkxkxkkxvvkpkxk", "kxkxkkxvvk", 13));
    assertThat(PracticeSize.SMALL.task(0)).isEqualTo(Task.of("bybybbbbybbv", "bybbv", 7));
    assertThat(PracticeSize.MEDIUM.task(1)).isEqualTo(Task.of("gbwtwtwtwtwwtgwtw", "wtwtwwtg", 11));
    assertThat(PracticeSize.LARGE.task(2))
        .isEqualTo(Task.of("fsdfdfddfdfddfdfffpddd", "dfdfddfdfd", 23));
    assertThat(digest(LongStream.range(-100, 100).mapToObj(VariantGenerator::task)))
        .isEqualTo(45207373);
    assertThat(digest(tasks(SampleTasks.defaultSettings(200), 2026).stream())).isEqualTo(973465460);
    assertThat(
            digest(
                Stream.of(Mistake.FALLBACK_ONCE, Mistake.STOPPED_AT_FIRST_MATCH)
                    .map(mistake -> PracticeSize.exposing(mistake, 5))))
        .isEqualTo(-162170475);
  }

  private static int digest(Stream<Task> tasks) {
    return tasks
        .map(task -> task.text() + " " + task.pattern() + " " + task.prime())
        .collect(Collectors.joining("\n"))
        .hashCode();
  }

  @Test
  void noPracticeTaskIsAGradedOneEvenWithOtherLetters() {
    // So few tasks fit this recipe that two streams of them would be sure to meet.
    TaskRecipe narrow = new TaskRecipe(6, 14, "ab", List.of(3), 5, 8, 2, 2);
    Function<TaskPool, Set<List<Integer>>> shapes =
        purpose ->
            LongStream.range(0, 300)
                .mapToObj(
                    seed -> shape(new TaskGenerator(narrow, purpose, seed).draw(task -> true)))
                .collect(Collectors.toSet());
    assertThat(shapes.apply(TaskPool.PRACTICE))
        .hasSizeBetween(10, 200)
        .doesNotContainAnyElementsOf(shapes.apply(TaskPool.GRADED));
    for (long seed = 0; seed < 100; seed++) {
      assertThat(TaskPool.GRADED.owns(PracticeSize.LARGE.task(seed))).isFalse();
      assertThat(TaskPool.GRADED.owns(VariantGenerator.task(seed))).isTrue();
    }
  }

  @Property(seed = "4", tries = 1500)
  void thePracticeTaskOfEveryMistakeExposesIt(@ForAll Mistake mistake, @ForAll long seed) {
    Task task = PracticeSize.exposing(mistake, seed);
    for (String form : mistake.forms()) {
      Sheet sheet =
          SimulatedStudent.withHabit(
              task, Coding.alphabetical(task), mistake.examples(form).get(0));
      assertThat(Diagnoser.diagnose(Marks.of(sheet)))
          .extracting(Diagnosis::mistake, Diagnosis::form)
          .contains(tuple(mistake, form));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0, 10, 22, abc, 13, COUNT_OUT_OF_RANGE",
    "1001, 10, 22, abc, 13, COUNT_OUT_OF_RANGE",
    "30, 5, 22, abc, 13, PATTERN_LENGTH_OUT_OF_RANGE",
    "30, 10, 12, abc, 13, TEXT_LENGTH_OUT_OF_RANGE",
    "9, 10, 17, abc, 13, TEXT_LENGTH_OUT_OF_RANGE",
    "30, 10, 101, abc, 13, TEXT_LENGTH_OUT_OF_RANGE",
    "30, 10, 22, aaa, 13, LETTER_COUNT_OUT_OF_RANGE",
    "30, 10, 22, a b, 13, NOT_A_LETTER",
    "30, 10, 22, bdс, 13, MIXED_LOOK_ALIKES",
    "30, 10, 22, abc, , NO_PRIMES",
    "30, 10, 22, abc, 15, NOT_PRIME",
    "30, 10, 22, abc, 211, PRIME_TOO_LARGE",
    "30, 10, 22, abc, 5, PRIME_DIVIDES_RADIX",
    "1000, 6, 12, ab, 13, TOO_FEW_FOUND"
  })
  void impossibleSettingsAreRefusedByName(
      int count, int m, int n, String letters, Integer prime, Reason reason) {
    assertThatThrownBy(
            () ->
                tasks(
                    new GeneratorSettings(count, m, n, letters, Stream.ofNullable(prime).toList()),
                    1))
        .isInstanceOfSatisfying(
            ImpossibleSettingsException.class,
            e -> {
              assertThat(e.reason()).isEqualTo(reason);
              assertThat(e.getMessage()).contains(e.details().stream().findFirst().orElse(" "));
            });
  }
}
