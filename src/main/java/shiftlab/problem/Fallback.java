package shiftlab.problem;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shiftlab.marking.diagnosis.Mistake;

/**
 * A faulty fallback in a program's KMP: in building the table, in the search, or in both.
 *
 * @param keepsLength whether on giving up it keeps the border that failed, and not 0
 */
record Fallback(Mistake mistake, boolean keepsLength, boolean inTable, boolean inSearch)
    implements Flaw {
  static final List<Flaw> ALL =
      Stream.of(
              anywhere(Mistake.FALLBACK_TO_ZERO, false),
              anywhere(Mistake.FALLBACK_TO_FIRST_LETTER, false),
              anywhere(Mistake.FALLBACK_ONCE, true),
              anywhere(Mistake.FALLBACK_ONCE, false),
              anywhere(Mistake.FALLBACK_BY_ONE, false),
              anywhere(Mistake.FALLBACK_TO_NEXT, false))
          .flatMap(flaws -> flaws)
          .toList();

  private static Stream<Flaw> anywhere(Mistake mistake, boolean keepsLength) {
    return Stream.of(
        new Fallback(mistake, keepsLength, true, false),
        new Fallback(mistake, keepsLength, false, true),
        new Fallback(mistake, keepsLength, true, true));
  }

  int[] table(String pattern) {
    int[] table = new int[pattern.length()];
    for (int i = 1; i < table.length; i++) {
      table[i] = extend(inTable, pattern, table, table[i - 1], pattern.charAt(i));
    }
    return table;
  }

  int[] shifts(String text, String pattern, int[] table) {
    IntStream.Builder shifts = IntStream.builder();
    int k = 0;
    for (int i = 0; i < text.length(); i++) {
      k = extend(inSearch, pattern, table, k, text.charAt(i));
      if (k == pattern.length()) {
        shifts.add(i + 1 - k);
        k = table[k - 1];
      }
    }
    return shifts.build().toArray();
  }

  private int extend(boolean faulty, String pattern, int[] table, int matched, char letter) {
    int k = matched;
    while (k > 0 && pattern.charAt(k) != letter) {
      int next = faulty ? shorter(table, k, k == matched) : table[k - 1];
      if (next < 0) {
        return keepsLength ? k : 0;
      }
      k = next;
    }
    return pattern.charAt(k) == letter ? k + 1 : 0;
  }

  /** The border to try after that of length k, or −1 to give up. */
  private int shorter(int[] table, int k, boolean first) {
    return switch (mistake) {
      case FALLBACK_TO_ZERO -> -1;
      case FALLBACK_TO_FIRST_LETTER -> 0;
      case FALLBACK_ONCE -> first ? table[k - 1] : -1;
      case FALLBACK_BY_ONE -> k - 1;
      // Where f[k+1] is no shorter than k, a program that ends at all must take another step.
      default -> table[k] < k ? table[k] : table[k - 1];
    };
  }
}
