package shiftlab.marking.diagnosis;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.OptionalInt;
import shiftlab.marking.Cell;
import shiftlab.search.Coding;
import shiftlab.search.Letters;
import shiftlab.search.Task;

/** The digits of the pattern or of one window, to be read as a number in any radix. */
final class Digits {
  private final int[] highestFirst;

  private Digits(int[] highestFirst) {
    this.highestFirst = highestFirst;
  }

  /** Those behind the cell of p or of a window's hash. */
  static Digits of(Task task, Coding coding, Cell cell, boolean reversed) {
    Letters letters = cell.kind() == Cell.Kind.P ? task.pattern() : task.text();
    int[] digits = new int[task.m()];
    Arrays.setAll(
        digits, i -> coding.digit(letters.at(cell.index() + (reversed ? task.m() - i : i + 1))));
    return new Digits(digits);
  }

  long remainder(int radix, int prime) {
    long remainder = 0;
    for (int digit : highestFirst) {
      remainder = (remainder * radix + digit) % prime;
    }
    return remainder;
  }

  /** Compares their number in this radix with another, without working out more than it must. */
  int compare(int radix, BigInteger other) {
    BigInteger number = BigInteger.ZERO;
    for (int i = 0; i < highestFirst.length && number.compareTo(other) <= 0; i++) {
      number = number.multiply(BigInteger.valueOf(radix)).add(BigInteger.valueOf(highestFirst[i]));
    }
    return number.compareTo(other);
  }

  /**
   * The radix in which they make this number. The number grows with the radix, so halving finds it.
   */
  OptionalInt radixGiving(BigInteger number) {
    int low = 2;
    int high = Task.MAX_RADIX;
    while (low < high) {
      int middle = (low + high) / 2;
      if (compare(middle, number) < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return compare(low, number) == 0 ? OptionalInt.of(low) : OptionalInt.empty();
  }
}
