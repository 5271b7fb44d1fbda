package shiftlab.problem;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Numbers in an answer, as programs print them. */
final class Numbers {
  private static final String SEPARATORS = " \t\u00A0,;[](){}";
  private static final String MINUS_SIGNS = "-−";

  private Numbers() {}

  /** Commas and brackets count as spaces. A number beyond int is read as the nearest int. */
  static Optional<int[]> read(String text) {
    IntStream.Builder numbers = IntStream.builder();
    int at = 0;
    while (at < text.length()) {
      if (SEPARATORS.indexOf(text.charAt(at)) >= 0) {
        at++;
        continue;
      }
      boolean negative = MINUS_SIGNS.indexOf(text.charAt(at)) >= 0;
      int start = negative ? at + 1 : at;
      long value = 0;
      for (at = start; at < text.length() && SEPARATORS.indexOf(text.charAt(at)) < 0; at++) {
        int digit = text.charAt(at) - '0';
        if (digit < 0 || digit > 9) {
          return Optional.empty();
        }
        value = Math.min(Integer.MAX_VALUE, value * 10 + digit);
      }
      if (at == start) {
        return Optional.empty();
      }
      numbers.add((int) (negative ? -value : value));
    }
    return Optional.of(numbers.build().toArray());
  }

  static String write(int[] numbers) {
    return Arrays.stream(numbers).mapToObj(Integer::toString).collect(Collectors.joining(" "));
  }

  /** Empty unless the text is a single number. */
  static Optional<Integer> readOne(String text) {
    return read(text).filter(numbers -> numbers.length == 1).map(numbers -> numbers[0]);
  }

  /** Judges an answer that must be a single number. */
  static CaseOutcome judgeOne(String given, IntPredicate right) {
    return readOne(given)
        .map(number -> right.test(number) ? CaseOutcome.RIGHT : CaseOutcome.WRONG)
        .orElse(CaseOutcome.UNREADABLE);
  }
}
