package shiftlab.marking.diagnosis;

import java.math.BigInteger;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import shiftlab.search.Coding;
import shiftlab.search.Letters;
import shiftlab.search.PrefixTable;
import shiftlab.search.Task;

/**
 * How a simulated student takes each step. The defaults are the right algorithms, and a mistake's
 * example replaces the steps that it gets wrong. An example must not call its mistake's rule: each
 * is a check on the other.
 */
public interface Habit {
  Habit RIGHT = new Habit() {};

  /** The coding that the student really hashes under. */
  default Coding coding(Task task, Coding onSheet) {
    return onSheet;
  }

  default BigInteger h(Task task) {
    return Numerals.power(task.radix(), task.m() - 1, task.prime());
  }

  /** The hash of m digits, worked out without rolling. */
  default BigInteger hash(Task task, int[] digits) {
    return Numerals.remainder(digits, task.radix(), task.prime());
  }

  /** Whether the student rolls the hash. If not, every window is hashed from its letters. */
  default boolean rolls() {
    return true;
  }

  default BigInteger roll(Roll step) {
    return step.sum().mod(step.prime());
  }

  default boolean verifiesHits() {
    return true;
  }

  default int tableValue(Table table, int i) {
    return table.fallingBack(i, table::own);
  }

  /**
   * Whether the student uses the written table as borders. If not, the trace uses the right ones.
   */
  default boolean tableHoldsBorders() {
    return true;
  }

  default int matched(Row row) {
    return row.task().matchedAt(row.start());
  }

  /** What is written under f[k], for k from 1. */
  default int border(Row row, int k) {
    return row.table().own(k);
  }

  default int distance(int k, int border) {
    return k == 0 ? 1 : k - border;
  }

  /** What is added to the next shift as it is written down. */
  default int nextOffset(Row row) {
    return 0;
  }

  /** The shift that a full match in this row stands for. */
  default int occurrence(Row row) {
    return row.start();
  }

  /** The largest start that gets a row. */
  default int lastStart(Task task) {
    return task.lastShift();
  }

  default boolean stopsAtOccurrence() {
    return false;
  }

  /** What an answer holds for a shift. */
  default int answer(int shift) {
    return shift;
  }

  /** The position that is given for a number in the answer. */
  default int position(int answer) {
    return answer + 1;
  }

  /**
   * The rolling step to a shift from the one before. {@code digit} gives the digit at a position of
   * the text.
   */
  record Roll(Task task, IntUnaryOperator digit, int shift, BigInteger previous, BigInteger h) {
    /** The right step before it is reduced. */
    public BigInteger sum() {
      return sum(shift, h, shift + task.m());
    }

    /** The step with the letters at these positions going out and coming in. */
    public BigInteger sum(int outgoing, BigInteger weight, int incoming) {
      return previous
          .subtract(weight.multiply(BigInteger.valueOf(digit.applyAsInt(outgoing))))
          .multiply(BigInteger.valueOf(task.radix()))
          .add(BigInteger.valueOf(digit.applyAsInt(incoming)));
    }

    /** The incoming digit less the outgoing one times h. */
    BigInteger exchange() {
      return BigInteger.valueOf(digit.applyAsInt(shift + task.m()))
          .subtract(h.multiply(BigInteger.valueOf(digit.applyAsInt(shift))));
    }

    public BigInteger prime() {
      return BigInteger.valueOf(task.prime());
    }
  }

  /** The right table, and the values that the student works on from, as far as they are written. */
  record Table(Letters pattern, PrefixTable right, IntUnaryOperator followed) {
    public int own(int i) {
      return followed.applyAsInt(i);
    }

    /** Step i, where {@code shorter} gives the border to try next, or −1 to give up. */
    public int fallingBack(int i, IntUnaryOperator shorter) {
      int k = i == 1 ? -1 : own(i - 1);
      while (k >= 0 && pattern.at(k + 1) != pattern.at(i)) {
        k = k == 0 ? -1 : shorter.applyAsInt(k);
      }
      return k + 1;
    }

    /** The longest acceptable border of P[1..i], the empty one included, or else −1. */
    public int longestBorder(int i, IntPredicate acceptable) {
      int k = i == 0 ? -1 : right.f(i);
      while (k >= 0 && !acceptable.test(k)) {
        k = k == 0 ? -1 : right.f(k);
      }
      return k;
    }
  }

  /** A row being written, with the letters that matched in the row above. */
  record Row(Task task, Table table, int start, int matchedAbove) {}
}
