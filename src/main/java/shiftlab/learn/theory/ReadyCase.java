package shiftlab.learn.theory;

import java.util.Arrays;
import java.util.Optional;
import shiftlab.search.Costs;
import shiftlab.search.Goal;
import shiftlab.search.Solution;

/**
 * The explorer's built-in inputs. No assignment grades them, so anyone may run them at any time.
 */
enum ReadyCase {
  ORDINARY("GCATCGCAGAGAGTATACAGTACG", "GCAGAGAG", 13),
  WORDS("коло околиці росте колосся", "коло", 13),
  NAIVE_WORST("a".repeat(20), "aaaaab", 13),
  RABIN_KARP_WORST("a".repeat(20), "aaaaaa", 13),
  /** With a = 0 and b = 1 the pattern reads 11, so it hashes to 0 like every window. */
  ALL_SPURIOUS("a".repeat(20), "aaaabb", 11),
  KMP_WORST("a".repeat(20), "ab", 13);

  private final String text;
  private final String pattern;
  private final int prime;

  ReadyCase(String text, String pattern, int prime) {
    this.text = text;
    this.pattern = pattern;
    this.prime = prime;
  }

  static Optional<ReadyCase> matching(ExploreInput input) {
    return Arrays.stream(values()).filter(ready -> ready.input().equals(input)).findFirst();
  }

  ExploreInput input() {
    return new ExploreInput(text, pattern, Integer.toString(prime), "");
  }

  Solution solution() {
    return input().solve();
  }

  Costs costs() {
    return Costs.of(solution(), Goal.ALL);
  }
}
