package shiftlab.variant;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import shiftlab.search.NaiveRun;
import shiftlab.search.Task;

/** Makes graded variants from a seed. A seed gives the same variants on any JVM, in any release. */
public final class VariantGenerator {
  /** Short patterns come in few shapes. After so many tries for a new one, they may repeat. */
  private static final int TRIES_FOR_NEW_PATTERN = 20_000;

  /** Settings that need more tries than this for the average variant are given up early. */
  private static final int TRIES_PER_VARIANT = 2_000;

  private static final int SPARE_TRIES = 100_000;

  private final GeneratorSettings settings;
  private final TaskGenerator tasks;
  private final Set<String> shapes = new HashSet<>();
  private final Set<String> patternShapes = new HashSet<>();
  private final int[] firstShiftUses;
  private boolean patternsRepeat;

  private VariantGenerator(GeneratorSettings settings, long seed) {
    this.settings = settings;
    tasks = new TaskGenerator(settings.recipe(), TaskPool.GRADED, seed);
    firstShiftUses = new int[settings.recipe().lastShift() + 1];
  }

  /** One task with the default settings, such as a student's own. Every seed gives one. */
  public static Task task(long seed) {
    return new TaskGenerator(GeneratorSettings.DEFAULT.recipe(), TaskPool.GRADED, seed)
        .draw(task -> true);
  }

  /**
   * A set numbered from 1.
   *
   * @throws ImpossibleSettingsException if too few tasks fit the settings
   */
  public static VariantSet set(String id, GeneratorSettings settings, long seed) {
    VariantGenerator generator = new VariantGenerator(settings, seed);
    List<Variant> variants = new ArrayList<>();
    for (int found = 0; found < settings.count(); found++) {
      variants.add(new Variant(found + 1, generator.next(found)));
    }
    return new VariantSet(id, Task.DEFAULT_RADIX, variants);
  }

  private Task next(int found) {
    int most = GeneratorSettings.mostPerFirstShift(settings.count());
    List<Integer> free =
        IntStream.range(0, firstShiftUses.length)
            .filter(shift -> firstShiftUses[shift] < most)
            .boxed()
            .toList();
    long began = tasks.tries();
    Optional<Task> drawn =
        began > SPARE_TRIES + (long) TRIES_PER_VARIANT * found
            ? Optional.empty()
            : tasks.draw(free, candidate -> isNew(candidate, began));
    Task task =
        drawn.orElseThrow(
            () ->
                new ImpossibleSettingsException(
                    ImpossibleSettingsException.Reason.TOO_FEW_FOUND, found, settings.count()));
    shapes.add(TaskPool.shape(task));
    patternsRepeat |= !patternShapes.add(TaskPool.shape(task.pattern().toString()));
    firstShiftUses[NaiveRun.of(task).shifts().get(0)]++;
    return task;
  }

  private boolean isNew(Task task, long began) {
    return !shapes.contains(TaskPool.shape(task))
        && (!patternShapes.contains(TaskPool.shape(task.pattern().toString()))
            || patternsRepeat
            || tasks.tries() - began > TRIES_FOR_NEW_PATTERN);
  }
}
