package shiftlab.marking.diagnosis;

import java.math.BigInteger;
import java.util.Arrays;
import shiftlab.marking.Sheet;

/** Reads digits as one number, with the first digit highest, for the mistakes' examples. */
final class Numerals {
  private static final BigInteger TOO_LONG = BigInteger.TEN.pow(Sheet.MAX_DIGITS);

  private Numerals() {}

  static BigInteger power(int radix, int exponent, int prime) {
    return BigInteger.valueOf(radix)
        .modPow(BigInteger.valueOf(exponent), BigInteger.valueOf(prime));
  }

  static BigInteger remainder(int[] digits, long radix, int prime) {
    long hash = 0;
    for (int digit : digits) {
      hash = (hash * radix + digit) % prime;
    }
    return BigInteger.valueOf(hash);
  }

  /** A number too long for a cell is reduced after all. */
  static BigInteger whole(int[] digits, long radix, int prime) {
    BigInteger number = BigInteger.ZERO;
    for (int digit : digits) {
      number = number.multiply(BigInteger.valueOf(radix)).add(BigInteger.valueOf(digit));
      if (number.compareTo(TOO_LONG) >= 0) {
        return remainder(digits, radix, prime);
      }
    }
    return number;
  }

  static int[] reversed(int[] digits) {
    int[] reversed = new int[digits.length];
    Arrays.setAll(reversed, i -> digits[digits.length - 1 - i]);
    return reversed;
  }
}
