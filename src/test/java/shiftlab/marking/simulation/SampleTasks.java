package shiftlab.marking.simulation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shiftlab.marking.Cell;
import shiftlab.marking.Sheet;
import shiftlab.marking.diagnosis.Habit;
import shiftlab.search.Coding;
import shiftlab.search.Solution;
import shiftlab.search.Task;
import shiftlab.variant.GeneratorSettings;
import shiftlab.variant.VariantSet;

/** Seeded tasks for simulated students. Each comes with a random coding. */
public final class SampleTasks {
  private static final Map<List<Object>, Sheet> RIGHT = new ConcurrentHashMap<>();

  private static final List<Integer> PRIMES = List.of(11, 13, 17, 19, 23);

  private SampleTasks() {}

  /** The two samples that the figures in the docs come from. */
  public static final Map<String, List<Solution>> MEASURED =
      new TreeMap<>(
          Map.of("handout", handout(10, new Random(1)), "random", random(1000, new Random(2))));

  /** The sheets that a habit makes differ from the right ones. */
  public static List<Sheet> changedBy(Habit habit, List<Solution> tasks) {
    return tasks.stream()
        .map(right -> SimulatedStudent.withHabit(right.task(), right.coding(), habit))
        .filter(sheet -> changedCells(sheet) > 0)
        .toList();
  }

  public static long changedCells(Sheet sheet) {
    Sheet right =
        RIGHT.computeIfAbsent(
            List.of(sheet.task(), sheet.coding()),
            unused -> Sheet.solved(Solution.of(sheet.task(), sheet.coding())));
    return differences(sheet.numbers(), right.numbers()) + differences(sheet.sets(), right.sets());
  }

  private static long differences(Map<Cell, ?> one, Map<Cell, ?> other) {
    return one.keySet().stream().filter(cell -> !one.get(cell).equals(other.get(cell))).count()
        + other.keySet().stream().filter(cell -> !one.containsKey(cell)).count();
  }

  /** Each variant of the handout under so many codings. */
  public static List<Solution> handout(int codings, Random random) {
    return VariantSet.handout().variants().stream()
        .flatMap(variant -> Stream.generate(() -> coded(variant.task(), random)).limit(codings))
        .toList();
  }

  /** Patterns of 6 to 12 letters out of two to four, in texts made of their prefixes and noise. */
  public static List<Solution> random(int count, Random random) {
    return Stream.generate(() -> coded(task(random), random)).limit(count).toList();
  }

  private static Task task(Random random) {
    int letters = random.nextInt(2, 5);
    String pattern = word(random.nextInt(6, 13), letters, random);
    StringBuilder text = new StringBuilder();
    while (text.length() < pattern.length() + 8) {
      int length = random.nextInt(3) == 0 ? pattern.length() : random.nextInt(pattern.length());
      text.append(word(random.nextInt(3), letters, random)).append(pattern, 0, length);
    }
    return Task.of(text.toString(), pattern, PRIMES.get(random.nextInt(PRIMES.size())));
  }

  private static String word(int length, int letters, Random random) {
    return random
        .ints(length, 'a', 'a' + letters)
        .mapToObj(Character::toString)
        .collect(Collectors.joining());
  }

  public static Solution coded(Task task, Random random) {
    List<Integer> digits = new ArrayList<>(IntStream.range(0, task.radix()).boxed().toList());
    Collections.shuffle(digits, random);
    return Solution.of(task, Coding.inOrder(task, digits));
  }

  /** The generator's default settings, for a set of so many variants. */
  public static GeneratorSettings defaultSettings(int count) {
    GeneratorSettings usual = GeneratorSettings.DEFAULT;
    return new GeneratorSettings(
        count, usual.patternLength(), usual.textLength(), usual.letters(), usual.primes());
  }

  /** A sheet with a plausible wrong value in one given cell, and right work from there on. */
  public static Sheet withSlipIn(Task task, Coding coding, Cell cell, Random random) {
    SheetWriter writer =
        SimulatedStudent.work(task, coding, Habit.RIGHT, Map.of(cell, random.nextLong()));
    if (!writer.cells().contains(cell)) {
      throw new IllegalArgumentException("The sheet has no cell " + cell.name());
    }
    return writer.sheet();
  }
}
