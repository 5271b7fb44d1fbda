package shiftlab.variant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import shiftlab.search.Coding;
import shiftlab.search.Hashing;
import shiftlab.search.KmpRun;
import shiftlab.search.Letters;
import shiftlab.search.PrefixTable;
import shiftlab.search.RabinKarpRun;
import shiftlab.search.Task;

/**
 * Draws tasks at random until one fits a recipe. Links and assignments store only a seed, so the
 * order of the draws here must never change.
 */
final class TaskGenerator {
  private static final int TASK_LETTERS = 4;
  private static final int PATTERN_LETTERS = 3;
  private static final int TEXTS_PER_PATTERN = 24;

  /**
   * The shift and the prime aimed at are kept for so many patterns, or the easy ones would crowd
   * out the rest.
   */
  private static final int PATTERNS_PER_AIM = 100;

  /** So many tries in vain mean that the recipe is as good as impossible. */
  private static final int PATIENCE = 60_000;

  private final TaskRecipe recipe;
  private final TaskPool pool;
  private final Random random;
  private final Predicate<Letters> patterns;
  private long tries;

  TaskGenerator(TaskRecipe recipe, TaskPool pool, long seed) {
    this(recipe, pool, seed, pattern -> true);
  }

  /** No texts are tried for a pattern that {@code patterns} refuses. */
  TaskGenerator(TaskRecipe recipe, TaskPool pool, long seed, Predicate<Letters> patterns) {
    this.patterns = patterns;
    this.recipe = recipe;
    this.pool = pool;
    random = pool.stream(seed);
  }

  /** Draws for a built-in recipe. It tries far longer, because every seed must give a task. */
  Task draw(Predicate<Task> wanted) {
    List<Integer> shifts = IntStream.rangeClosed(0, recipe.lastShift()).boxed().toList();
    return search(shifts, wanted, 100L * PATIENCE)
        .orElseThrow(() -> new IllegalStateException("No task fits " + recipe));
  }

  /** A wanted task whose first occurrence is at one of the shifts, if one turns up. */
  Optional<Task> draw(List<Integer> firstShifts, Predicate<Task> wanted) {
    return search(firstShifts, wanted, PATIENCE);
  }

  private Optional<Task> search(List<Integer> firstShifts, Predicate<Task> wanted, long patience) {
    long limit = tries + patience;
    while (tries < limit) {
      int shift = firstShifts.get(random.nextInt(firstShifts.size()));
      int prime = recipe.primes().get(random.nextInt(recipe.primes().size()));
      for (int i = 0; i < PATTERNS_PER_AIM; i++) {
        Task task = aroundNewPattern(shift, prime, wanted);
        if (task != null) {
          return Optional.of(task);
        }
      }
    }
    return Optional.empty();
  }

  /** How many patterns and texts have been tried so far. */
  long tries() {
    return tries;
  }

  private @Nullable Task aroundNewPattern(int shift, int prime, Predicate<Task> wanted) {
    int[] letters = letters();
    int[] pattern = pattern(Arrays.copyOf(letters, Math.min(PATTERN_LETTERS, letters.length)));
    Letters drawn = Letters.of(string(pattern));
    if (!patterns.test(drawn)) {
      return null;
    }
    PrefixTable table = PrefixTable.of(drawn);
    for (int i = 0; i < TEXTS_PER_PATTERN && recipe.acceptsPattern(table); i++) {
      Task task = Task.of(string(text(pattern, shift, letters)), string(pattern), prime);
      KmpRun run = KmpRun.of(task, table);
      if (run.shifts().get(0) == shift
          && recipe.acceptsTrace(run)
          && hasSpuriousHit(task)
          && pool.owns(task)
          && wanted.test(task)) {
        return task;
      }
    }
    return null;
  }

  private static boolean hasSpuriousHit(Task task) {
    return !RabinKarpRun.of(new Hashing(task, Coding.alphabetical(task))).spurious().isEmpty();
  }

  private int[] letters() {
    List<Integer> unchosen = new ArrayList<>(recipe.letters().codePoints().boxed().toList());
    int[] letters = new int[Math.min(TASK_LETTERS, unchosen.size())];
    Arrays.setAll(letters, unused -> unchosen.remove(random.nextInt(unchosen.size())));
    return letters;
  }

  /** A pattern that repeats its own beginning is rich in borders. */
  private int[] pattern(int[] letters) {
    tries++;
    int[] pattern = new int[recipe.patternLength()];
    pattern[0] = letters[0];
    pattern[1] = letters[random.nextInt(2)];
    fill(pattern, 2, pattern.length, pattern, letters);
    return pattern;
  }

  private int[] text(int[] pattern, int shift, int[] letters) {
    tries++;
    int[] text = new int[recipe.textLength()];
    fill(text, 0, shift, pattern, letters);
    System.arraycopy(pattern, 0, text, shift, pattern.length);
    fill(text, shift + pattern.length, text.length, pattern, letters);
    return text;
  }

  /**
   * Fills a stretch with single letters and with prefixes of the pattern, which are near misses.
   */
  private void fill(int[] target, int from, int to, int[] pattern, int[] letters) {
    int longest = 1 + random.nextInt(pattern.length);
    int at = from;
    while (at < to) {
      if (random.nextInt(3) == 0) {
        target[at++] = letters[random.nextInt(letters.length)];
      } else {
        int length = Math.min(1 + random.nextInt(longest), to - at);
        for (int i = 0; i < length; i++) {
          target[at++] = pattern[i];
        }
      }
    }
  }

  private static String string(int[] letters) {
    return new String(letters, 0, letters.length);
  }
}
