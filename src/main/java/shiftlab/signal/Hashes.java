package shiftlab.signal;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import shiftlab.marking.Cell;
import shiftlab.marking.Sheet;
import shiftlab.search.Hashing;
import shiftlab.search.Task;

/**
 * The hashes on a sheet, modulo q, for comparing with another sheet's. Place 0 holds p, and the
 * hashes of the windows follow.
 */
final class Hashes {
  private static final int BLANK = -1;

  private final int[] values;

  /** What each rolling step added. It depends on the coding, and not on a slip before it. */
  private final int[] steps;

  Hashes(Sheet sheet) {
    Task task = sheet.task();
    Hashing hashing = new Hashing(task, sheet.coding());
    values = new int[task.lastShift() + 2];
    steps = new int[values.length];
    for (int place = 0; place < values.length; place++) {
      BigInteger written = sheet.numbers().get(cellAt(place));
      values[place] = written == null ? BLANK : (int) hashing.reduce(written);
      long before = place < 2 ? 0 : values[place - 1];
      steps[place] =
          written == null || before == BLANK
              ? BLANK
              : Math.floorMod(values[place] - task.radix() * before, task.prime());
    }
  }

  static Cell cellAt(int place) {
    return place == 0 ? Cell.of(Cell.Kind.P) : new Cell(Cell.Kind.T, place - 1);
  }

  int places() {
    return values.length;
  }

  BitSet filled() {
    return agreeing(this);
  }

  /** The places that have the other's value, or are rolled from the one before as the other is. */
  BitSet agreeing(Hashes other) {
    BitSet same = new BitSet();
    for (int place = 0; place < values.length; place++) {
      same.set(
          place,
          (values[place] != BLANK && values[place] == other.values[place])
              || (steps[place] != BLANK && steps[place] == other.steps[place]));
    }
    return same;
  }

  /** A key for each two steps in a row. Sheets that mostly agree share one, and few others do. */
  LongStream keys() {
    return IntStream.range(1, steps.length)
        .filter(place -> steps[place - 1] != BLANK && steps[place] != BLANK)
        .mapToLong(place -> (steps[place - 1] * 1_000_003L + steps[place]) * steps.length + place);
  }
}
