package shiftlab.marking.diagnosis;

import java.math.BigInteger;
import shiftlab.marking.Cell;
import shiftlab.marking.Cell.Kind;
import shiftlab.marking.Sheet;
import shiftlab.search.Coding;
import shiftlab.search.Hashing;
import shiftlab.search.Letters;
import shiftlab.search.Task;

/** The hashes of a task under another coding, radix or order of digits, in linear time. */
final class OtherHashing {
  private final Task task;
  private final Coding coding;
  private final int radix;
  private final boolean reversed;
  private final long h;
  private final long p;
  private final long[] t;

  OtherHashing(Task task, Coding coding, int radix, boolean reversed) {
    this.task = task;
    this.coding = coding;
    this.radix = radix;
    this.reversed = reversed;
    h = Hashing.power(radix, task.m() - 1, task.prime());
    p = hashes(task.pattern())[0];
    t = hashes(task.text());
  }

  /** The remainder that belongs in the cell of p or of a window. */
  long at(Cell cell) {
    return cell.kind() == Kind.P ? p : t[cell.index()];
  }

  /**
   * Whether the value is this hash, or is rolled in this way from the student's own previous one.
   * Whoever hashes another way often runs a program, so a negative remainder fits too.
   */
  boolean gives(Sheet sheet, Cell cell, BigInteger written) {
    if (isRemainder(written, at(cell))) {
      return true;
    }
    int shift = cell.index();
    BigInteger previous = shift == 0 || reversed ? null : sheet.number(Kind.T, shift - 1);
    return previous != null
        && previous.bitLength() < Integer.SIZE
        && isRemainder(
            written,
            roll(
                previous.longValue(),
                digit(task.text(), shift),
                digit(task.text(), shift + task.m())));
  }

  private boolean isRemainder(BigInteger written, long remainder) {
    return Fit.is(written, remainder)
        || (remainder > 0 && Fit.is(written, remainder - task.prime()));
  }

  /** Read from the right, the windows roll from the last to the first. */
  private long[] hashes(Letters letters) {
    int m = task.m();
    int n = letters.length();
    long[] hashes = new long[n - m + 1];
    int[] digits = new int[n + 1];
    long hash = 0;
    for (int read = 1; read <= n; read++) {
      digits[read] = digit(letters, reversed ? n + 1 - read : read);
      hash = roll(hash, digits[Math.max(0, read - m)], digits[read]);
      if (read >= m) {
        hashes[reversed ? n - read : read - m] = hash;
      }
    }
    return hashes;
  }

  private long roll(long previous, int outgoing, int incoming) {
    long prime = task.prime();
    return Math.floorMod((previous - outgoing * h) % prime * radix + incoming, prime);
  }

  private int digit(Letters letters, int position) {
    return coding.digit(letters.at(position));
  }
}
