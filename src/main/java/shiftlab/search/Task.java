package shiftlab.search;

import java.math.BigInteger;
import java.util.Arrays;
import shiftlab.search.InvalidTaskException.Reason;

/**
 * What a student is given: the text T of n letters, the pattern P of m letters, the prime q and the
 * radix d. At shift S, the pattern lies under the letters T[S+1..S+m].
 */
public record Task(Letters text, Letters pattern, int prime, int radix) {
  public static final int DEFAULT_RADIX = 10;
  public static final int MAX_TEXT_LENGTH = 10_000;
  public static final int MAX_RADIX = 65_536;

  /**
   * What Java puts in place of bytes that it cannot decode. Different letters would become equal.
   */
  private static final String UNDECODED = "\uFFFD";

  public Task {
    if (pattern.length() == 0) {
      throw new InvalidTaskException(Reason.EMPTY_PATTERN);
    }
    if (pattern.length() > text.length()) {
      throw new InvalidTaskException(
          Reason.PATTERN_LONGER_THAN_TEXT, pattern.length(), text.length());
    }
    if (!isPrime(prime)) {
      throw new InvalidTaskException(Reason.NOT_PRIME, prime);
    }
    if (radix < 2 || radix > MAX_RADIX) {
      throw new InvalidTaskException(Reason.RADIX_OUT_OF_RANGE, radix, MAX_RADIX);
    }
  }

  public static Task of(String text, String pattern, int prime) {
    return of(text, pattern, BigInteger.valueOf(prime), BigInteger.valueOf(DEFAULT_RADIX));
  }

  /** A task from a person's input, held to the stated limits. */
  public static Task of(String text, String pattern, BigInteger prime, BigInteger radix) {
    if (text.contains(UNDECODED) || pattern.contains(UNDECODED)) {
      throw new InvalidTaskException(Reason.UNDECODED_LETTER);
    }
    int length = text.codePointCount(0, text.length());
    if (length > MAX_TEXT_LENGTH) {
      throw new InvalidTaskException(Reason.TEXT_TOO_LONG, length, MAX_TEXT_LENGTH);
    }
    if (prime.bitLength() >= Integer.SIZE) {
      throw new InvalidTaskException(
          prime.signum() > 0 ? Reason.PRIME_TOO_LARGE : Reason.NOT_PRIME, prime);
    }
    if (radix.bitLength() >= Integer.SIZE) {
      throw new InvalidTaskException(Reason.RADIX_OUT_OF_RANGE, radix, MAX_RADIX);
    }
    return new Task(Letters.of(text), Letters.of(pattern), prime.intValue(), radix.intValue());
  }

  public static boolean isPrime(int number) {
    for (long divisor = 2; divisor * divisor <= number; divisor++) {
      if (number % divisor == 0) {
        return false;
      }
    }
    return number >= 2;
  }

  public int n() {
    return text.length();
  }

  public int m() {
    return pattern.length();
  }

  public int lastShift() {
    return n() - m();
  }

  /** How many letters match at a shift, from the left up to the first mismatch. */
  public int matchedAt(int shift) {
    return text.matchedAt(shift, pattern, 0);
  }

  /** The letter comparisons that it takes to find that so many letters match. */
  public int comparisonsFor(int matched) {
    return Math.min(matched + 1, m());
  }

  /** The different letters of the text and the pattern, in code-point order. */
  public int[] alphabet() {
    int[] letters = new int[n() + m()];
    Arrays.setAll(letters, i -> i < n() ? text.at(i + 1) : pattern.at(i - n() + 1));
    Arrays.sort(letters);
    int count = 0;
    for (int letter : letters) {
      if (count == 0 || letters[count - 1] != letter) {
        letters[count++] = letter;
      }
    }
    return Arrays.copyOf(letters, count);
  }
}
