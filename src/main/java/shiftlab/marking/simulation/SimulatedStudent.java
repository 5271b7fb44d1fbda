package shiftlab.marking.simulation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import shiftlab.marking.Cell;
import shiftlab.marking.Sheet;
import shiftlab.marking.diagnosis.Habit;
import shiftlab.marking.diagnosis.Mistake;
import shiftlab.search.Coding;
import shiftlab.search.Solution;
import shiftlab.search.Task;

/**
 * Makes the sheet of a student who follows a wrong method or makes slips, and works on correctly
 * from each wrong value.
 */
public final class SimulatedStudent {
  private SimulatedStudent() {}

  /** The sheet of a student who makes this mistake at every chance, and no other. */
  public static Sheet withMistake(Task task, Coding coding, Mistake mistake) {
    return withHabit(task, coding, mistake.examples("").get(0));
  }

  public static Sheet withHabit(Task task, Coding coding, Habit habit) {
    return work(task, coding, habit, Map.of()).sheet();
  }

  /** Whether the wrong method gives a sheet that differs from the right one. */
  public static boolean exposes(Task task, Coding coding, Mistake mistake) {
    return !withMistake(task, coding, mistake).equals(Sheet.solved(Solution.of(task, coding)));
  }

  /** Every mistake that a task exposes. */
  public static List<Mistake> exposedBy(Solution solution) {
    Sheet right = Sheet.solved(solution);
    return Arrays.stream(Mistake.values())
        .filter(mistake -> !withMistake(right.task(), right.coding(), mistake).equals(right))
        .toList();
  }

  /** A sheet with slips in so many random cells, or in all of them if it has fewer. */
  public static Sheet withSlips(Task task, Coding coding, int count, RandomGenerator random) {
    return withSlips(task, coding, Habit.RIGHT, count, random);
  }

  /** A sheet with so many slips, by a student who also has that habit. */
  public static Sheet withSlips(
      Task task, Coding coding, Habit habit, int count, RandomGenerator random) {
    if (count < 0) {
      throw new IllegalArgumentException("The number of slips is negative: " + count);
    }
    Map<Cell, Long> slips = new HashMap<>();
    while (true) {
      SheetWriter writer = work(task, coding, habit, slips);
      // A slip in the trace can take away the row of a later one, which is then drawn again.
      slips.keySet().retainAll(writer.cells());
      List<Cell> free = writer.cells().stream().filter(cell -> !slips.containsKey(cell)).toList();
      if (slips.size() == count || free.isEmpty()) {
        return writer.sheet();
      }
      slips.put(free.get(random.nextInt(free.size())), random.nextLong());
    }
  }

  /** The sheet of a student who is given every right value but those of one step. */
  public static Sheet inStep(Solution solution, Habit habit, List<Cell> step) {
    return work(Sheet.solved(solution).without(step::contains), habit, Map.of()).sheet();
  }

  static SheetWriter work(Task task, Coding coding, Habit habit, Map<Cell, Long> slips) {
    return work(new Sheet.Builder(task, coding).build(), habit, slips);
  }

  private static SheetWriter work(Sheet given, Habit habit, Map<Cell, Long> slips) {
    Task task = given.task();
    SheetWriter writer = new SheetWriter(given, slips);
    new RabinKarpWork(task, habit, writer).write(habit.coding(task, given.coding()));
    new KmpWork(task, habit, writer).write();
    return writer;
  }
}
