package shiftlab.variant;

import java.util.List;
import shiftlab.search.Task;
import shiftlab.variant.ImpossibleSettingsException.Reason;

/**
 * What an instructor may choose about a generated set. Each variant takes up to four of the letters
 * and one of the primes. The constructor throws {@link ImpossibleSettingsException}.
 */
public record GeneratorSettings(
    int count, int patternLength, int textLength, String letters, List<Integer> primes) {

  /** Without i, j, l, o and q, which pass for digits or for each other in handwriting. */
  static final String CLEAR_LETTERS = "abcdefghkmnprstuvwxyz";

  public static final GeneratorSettings DEFAULT =
      new GeneratorSettings(30, 10, 22, CLEAR_LETTERS, List.of(11, 13, 17, 19, 23));

  /** No shorter pattern needs two fallbacks; ababaa is the first that does. */
  public static final int MIN_PATTERN_LENGTH = 6;

  public static final int MAX_PATTERN_LENGTH = 30;
  public static final int MAX_LETTERS = 100;
  public static final int MAX_PRIME = 199;

  /** The shifts that a trace of five rows with two kept borders needs. */
  private static final int FEWEST_SHIFTS = 7;

  private static final int DEFAULT_SHIFTS = 13;

  public GeneratorSettings {
    if (count < 1 || count > DraftSet.MAX_VARIANTS) {
      throw new ImpossibleSettingsException(
          Reason.COUNT_OUT_OF_RANGE, count, DraftSet.MAX_VARIANTS);
    }
    within(
        Reason.PATTERN_LENGTH_OUT_OF_RANGE, patternLength, MIN_PATTERN_LENGTH, MAX_PATTERN_LENGTH);
    int firstShifts = (count + mostPerFirstShift(count) - 1) / mostPerFirstShift(count);
    within(
        Reason.TEXT_LENGTH_OUT_OF_RANGE,
        textLength,
        patternLength + Math.max(FEWEST_SHIFTS, firstShifts) - 1,
        DraftSet.MAX_TEXT_LENGTH);
    letters = checkedLetters(letters);
    primes = checkedPrimes(primes);
  }

  /**
   * How many variants may have their first occurrence at the same shift, so that no answer is worth
   * guessing.
   */
  static int mostPerFirstShift(int count) {
    return Math.max(1, count / 5);
  }

  /** The trace has 5 to 8 rows, and more in proportion where there are more shifts to pass. */
  TaskRecipe recipe() {
    int shifts = Math.max(DEFAULT_SHIFTS, textLength - patternLength + 1);
    return new TaskRecipe(
        patternLength,
        textLength,
        letters,
        primes,
        5 * shifts / DEFAULT_SHIFTS,
        8 * shifts / DEFAULT_SHIFTS,
        2,
        2);
  }

  /** Sorted, so that the order in which they were typed does not change the set. */
  private static String checkedLetters(String typed) {
    int[] letters = typed.codePoints().distinct().sorted().toArray();
    for (int letter : letters) {
      if (!Character.isLetterOrDigit(letter)) {
        throw new ImpossibleSettingsException(Reason.NOT_A_LETTER, Finding.code(letter));
      }
    }
    within(Reason.LETTER_COUNT_OUT_OF_RANGE, letters.length, 2, MAX_LETTERS);
    if (!LookAlikes.replacements(typed).isEmpty()) {
      throw new ImpossibleSettingsException(Reason.MIXED_LOOK_ALIKES);
    }
    return new String(letters, 0, letters.length);
  }

  private static List<Integer> checkedPrimes(List<Integer> primes) {
    if (primes.isEmpty()) {
      throw new ImpossibleSettingsException(Reason.NO_PRIMES);
    }
    for (int prime : primes) {
      if (prime > MAX_PRIME) {
        throw new ImpossibleSettingsException(Reason.PRIME_TOO_LARGE, prime, MAX_PRIME);
      }
      if (!Task.isPrime(prime)) {
        throw new ImpossibleSettingsException(Reason.NOT_PRIME, prime);
      }
      if (Task.DEFAULT_RADIX % prime == 0) {
        throw new ImpossibleSettingsException(Reason.PRIME_DIVIDES_RADIX, prime);
      }
    }
    return primes.stream().distinct().sorted().toList();
  }

  private static void within(Reason reason, int value, int least, int most) {
    if (value < least || value > most) {
      throw new ImpossibleSettingsException(reason, value, least, most);
    }
  }
}
