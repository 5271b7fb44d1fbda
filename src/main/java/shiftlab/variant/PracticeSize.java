package shiftlab.variant;

import java.util.List;
import shiftlab.marking.Cell;
import shiftlab.marking.Marks;
import shiftlab.marking.Sheet;
import shiftlab.marking.diagnosis.Diagnoser;
import shiftlab.marking.diagnosis.Mistake;
import shiftlab.marking.simulation.SimulatedStudent;
import shiftlab.search.Coding;
import shiftlab.search.NaiveRun;
import shiftlab.search.Solution;
import shiftlab.search.Task;

/**
 * The sizes of practice tasks, and the drawing of one from a seed. A practice task is never a
 * graded one; see {@link TaskPool}.
 */
public enum PracticeSize {
  SMALL(5, 12),
  MEDIUM(8, 17),
  /** As large and as hard as a generated variant. */
  LARGE(10, 22);

  private static final List<Integer> MEDIUM_PRIMES = List.of(11, 13, 17);

  private final int patternLength;
  private final int textLength;

  PracticeSize(int patternLength, int textLength) {
    this.patternLength = patternLength;
    this.textLength = textLength;
  }

  public int patternLength() {
    return patternLength;
  }

  public int textLength() {
    return textLength;
  }

  public Task task(long seed) {
    return generator(seed).draw(task -> true);
  }

  /** A medium task on which every way to make the mistake shows, under the alphabetical coding. */
  public static Task exposing(Mistake mistake, long seed) {
    // Whoever stops at the first occurrence should see that a second one was lost.
    int occurrences = mistake == Mistake.STOPPED_AT_FIRST_MATCH ? 2 : 1;
    // Eight letters have no room for both a double fallback and one that keeps a longer border.
    TaskGenerator generator =
        mistake == Mistake.FALLBACK_TO_FIRST_LETTER
            ? new TaskGenerator(MEDIUM.shortRecipe(MEDIUM_PRIMES, 4, 1), TaskPool.PRACTICE, seed)
            : MEDIUM.generator(seed);
    return generator.draw(
        task -> NaiveRun.of(task).shifts().size() >= occurrences && shows(task, mistake));
  }

  /** Whether each of its habits changes the work that is practised, and then gets its name. */
  private static boolean shows(Task task, Mistake mistake) {
    Solution solution = Solution.of(task, Coding.alphabetical(task));
    Sheet right = Sheet.solved(solution);
    List<Cell> practised = mistake.skill().cells(right);
    List<Sheet> sheets =
        mistake.examples().stream()
            .map(habit -> SimulatedStudent.withHabit(task, solution.coding(), habit))
            .toList();
    return sheets.stream()
            .allMatch(wrong -> practised.stream().anyMatch(cell -> !wrong.agreesWith(right, cell)))
        && sheets.stream()
            .allMatch(
                wrong ->
                    Diagnoser.diagnose(Marks.of(wrong, solution)).stream()
                        .anyMatch(found -> found.mistake() == mistake));
  }

  private TaskGenerator generator(long seed) {
    TaskRecipe recipe =
        switch (this) {
          case SMALL -> shortRecipe(List.of(7, 11, 13), 3, 1);
          case MEDIUM -> shortRecipe(MEDIUM_PRIMES, 4, 2);
          case LARGE -> GeneratorSettings.DEFAULT.recipe();
        };
    return new TaskGenerator(recipe, TaskPool.PRACTICE, seed);
  }

  private TaskRecipe shortRecipe(List<Integer> primes, int fewestRows, int fallbacks) {
    return new TaskRecipe(
        patternLength,
        textLength,
        GeneratorSettings.CLEAR_LETTERS,
        primes,
        fewestRows,
        fewestRows + 2,
        1,
        fallbacks);
  }
}
