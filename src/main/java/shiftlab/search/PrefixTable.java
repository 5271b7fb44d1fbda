package shiftlab.search;

import java.util.ArrayList;
import java.util.List;

/**
 * The prefix function f[1..m] of KMP, with the steps that compute it. f[i] is the length of the
 * longest border of P[1..i], which is a proper prefix that is also a suffix.
 */
public record PrefixTable(List<Step> steps) {

  /** For each tried border k, in order, P[k+1] was compared with P[i]. Step 1 tries none. */
  public record Step(int i, List<Integer> tried, int value) {}

  public static PrefixTable of(Letters pattern) {
    List<Step> steps = new ArrayList<>();
    steps.add(new Step(1, List.of(), 0));
    int k = 0;
    for (int i = 2; i <= pattern.length(); i++) {
      List<Integer> tried = new ArrayList<>(List.of(k));
      while (k > 0 && pattern.at(k + 1) != pattern.at(i)) {
        k = steps.get(k - 1).value();
        tried.add(k);
      }
      if (pattern.at(k + 1) == pattern.at(i)) {
        k++;
      }
      steps.add(new Step(i, List.copyOf(tried), k));
    }
    return new PrefixTable(List.copyOf(steps));
  }

  public int f(int i) {
    return steps.get(i - 1).value();
  }

  public List<Integer> values() {
    return steps.stream().map(Step::value).toList();
  }

  /**
   * Knuth's stronger table, which skips a border that would bring back the letter that has just
   * failed. It has −1 at index 0 and wherever no border will do.
   */
  public int[] strong(Letters pattern) {
    int m = pattern.length();
    int[] strong = new int[m + 1];
    strong[0] = -1;
    for (int i = 1; i <= m; i++) {
      int k = f(i);
      strong[i] = i < m && pattern.at(k + 1) == pattern.at(i + 1) ? strong[k] : k;
    }
    return strong;
  }
}
