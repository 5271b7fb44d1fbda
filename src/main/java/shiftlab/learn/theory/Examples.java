package shiftlab.learn.theory;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import shiftlab.search.Coding;
import shiftlab.search.PrefixTable;
import shiftlab.search.Solution;
import shiftlab.search.Task;
import shiftlab.solution.Formulas;

/** The tasks that the theory pages work. None is a variant of the handout. */
final class Examples {
  private static final int PRIME = 13;

  /** Has overlapping occurrences, a spurious hit, and rolling steps of both signs. */
  static final Solution HASHING = coded("abbabcabcabac", "abcab", List.of(2, 4, 5));

  /** Its KMP trace has each kind of row: no match, a kept border, none, and an occurrence. */
  static final Solution SLIDING = solved("cabaaabaabaab", "abaab");

  /** The last value of its table takes two steps back. */
  static final Solution FALLING_BACK = pattern("aabaabaaa");

  private Examples() {}

  static Solution solved(String text, String pattern) {
    Task task = Task.of(text, pattern, PRIME);
    return Solution.of(task, Coding.alphabetical(task));
  }

  static Solution coded(String text, String pattern, List<Integer> digits) {
    Task task = Task.of(text, pattern, PRIME);
    return Solution.of(task, Coding.inOrder(task, digits));
  }

  /** For an example that needs the pattern alone. */
  static Solution pattern(String pattern) {
    return solved(pattern, pattern);
  }

  /** Every border that is not empty, the longest first. */
  static List<String> borders(Solution solution) {
    PrefixTable table = solution.table();
    return IntStream.iterate(table.f(solution.task().m()), k -> k > 0, table::f)
        .mapToObj(k -> solution.task().pattern().slice(1, k))
        .toList();
  }

  static String spaced(List<Integer> numbers) {
    return numbers.stream().map(Formulas::signed).collect(Collectors.joining(" "));
  }
}
