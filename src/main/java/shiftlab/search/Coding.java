package shiftlab.search;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import shiftlab.search.InvalidTaskException.Reason;

/** The number that each letter of a task stands for when it is hashed. No two letters share one. */
public final class Coding {
  private final int[] letters;
  private final int[] digits;

  Coding(int[] letters, int[] digits) {
    this.letters = letters;
    this.digits = digits;
  }

  /** The letters get 0, 1, 2… in code-point order. */
  public static Coding alphabetical(Task task) {
    int[] letters = task.alphabet();
    if (letters.length > task.radix()) {
      throw new InvalidTaskException(Reason.MORE_LETTERS_THAN_DIGITS, letters.length, task.radix());
    }
    return new Coding(letters, IntStream.range(0, letters.length).toArray());
  }

  /** Each letter stands for its code point, as in the handout's pseudo-code. */
  public static Coding charCodes(Task task) {
    int[] letters = task.alphabet();
    return new Coding(letters, letters);
  }

  /**
   * A coding that a person chose. It must use digits from 0 to d−1, or else be exactly one of the
   * {@link UsualCoding}s. Other large numbers are refused, since multiples of q would make every
   * hash 0. Letters that the task lacks are ignored.
   */
  public static Coding of(Task task, Map<String, BigInteger> chosen) {
    int[] letters = task.alphabet();
    int[] digits = new int[letters.length];
    Map<BigInteger, String> owners = new HashMap<>();
    for (int i = 0; i < letters.length; i++) {
      String letter = Character.toString(letters[i]);
      BigInteger digit = chosen.get(letter);
      if (digit == null) {
        throw new InvalidTaskException(Reason.LETTER_WITHOUT_DIGIT, letter);
      }
      if (digit.signum() < 0 || digit.compareTo(BigInteger.valueOf(task.radix())) >= 0) {
        return usual(task, chosen)
            .orElseThrow(
                () ->
                    new InvalidTaskException(Reason.DIGIT_OUT_OF_RANGE, letter, task.radix() - 1));
      }
      String owner = owners.putIfAbsent(digit, letter);
      if (owner != null) {
        throw new InvalidTaskException(Reason.DIGIT_REPEATED, letter, owner);
      }
      digits[i] = digit.intValue();
    }
    return new Coding(letters, digits);
  }

  private static Optional<Coding> usual(Task task, Map<String, BigInteger> chosen) {
    return Arrays.stream(UsualCoding.values())
        .flatMap(usual -> usual.of(task).stream())
        .filter(coding -> coding.agreesWith(chosen))
        .findFirst();
  }

  private boolean agreesWith(Map<String, BigInteger> chosen) {
    for (int i = 0; i < letters.length; i++) {
      if (!BigInteger.valueOf(digits[i]).equals(chosen.get(Character.toString(letters[i])))) {
        return false;
      }
    }
    return true;
  }

  /** Gives the digits to the task's letters in code-point order. */
  public static Coding inOrder(Task task, List<Integer> digits) {
    int[] letters = task.alphabet();
    Map<String, BigInteger> chosen = new HashMap<>();
    for (int i = 0; i < Math.min(letters.length, digits.size()); i++) {
      chosen.put(Character.toString(letters[i]), BigInteger.valueOf(digits.get(i)));
    }
    return of(task, chosen);
  }

  public int digit(int codePoint) {
    return digits[Arrays.binarySearch(letters, codePoint)];
  }

  /** Each letter with its digit, in code-point order. */
  public Map<String, Integer> byLetter() {
    Map<String, Integer> table = new LinkedHashMap<>();
    for (int i = 0; i < letters.length; i++) {
      table.put(Character.toString(letters[i]), digits[i]);
    }
    return table;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Coding coding
        && Arrays.equals(letters, coding.letters)
        && Arrays.equals(digits, coding.digits);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(letters) + Arrays.hashCode(digits);
  }

  @Override
  public String toString() {
    return byLetter().entrySet().stream().map(Object::toString).collect(Collectors.joining(", "));
  }
}
