package shiftlab.variant;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import shiftlab.search.Task;

/**
 * Splits all possible tasks into a graded pool and a practice pool, by a hash of their shape. A
 * practice page shows its solution, so it must never draw a graded task, and different random seeds
 * alone would not ensure that.
 */
enum TaskPool {
  GRADED(0),
  PRACTICE(1);

  private final int side;

  TaskPool(int side) {
    this.side = side;
  }

  /** The Java specification fixes what {@link Random} gives, so a seed means the same anywhere. */
  Random stream(long seed) {
    return new Random(scramble(scramble(seed) + side));
  }

  boolean owns(Task task) {
    return (scramble(shape(task).hashCode()) & 1) == side;
  }

  /** What stays of a task when its letters are renamed and its prime is changed. */
  static String shape(Task task) {
    return shape(task.pattern() + "\n" + task.text());
  }

  static String shape(String letters) {
    StringBuilder shape = new StringBuilder();
    Map<Integer, Integer> names = new HashMap<>();
    for (int letter : letters.codePoints().toArray()) {
      names.putIfAbsent(letter, 'a' + names.size());
      shape.appendCodePoint(names.get(letter));
    }
    return shape.toString();
  }

  /** SplitMix64's finaliser. Without it, neighbouring seeds begin with nearly the same draws. */
  private static long scramble(long value) {
    long bits = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
    return bits ^ (bits >>> 31);
  }
}
