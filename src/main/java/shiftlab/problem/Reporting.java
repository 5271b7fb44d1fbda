package shiftlab.problem;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shiftlab.marking.diagnosis.Mistake;

/**
 * A flaw in which occurrences a program reports, or how.
 *
 * @param hitsToo whether it shows in Rabin–Karp's list of hits as well
 */
record Reporting(Mistake mistake, boolean hitsToo) implements Flaw {
  static List<Flaw> skipping(Boolean... hitsToo) {
    return Stream.of(Mistake.RESTART_AFTER_MATCH, Mistake.STOPPED_AT_FIRST_MATCH)
        .<Flaw>flatMap(one -> Stream.of(hitsToo).map(too -> new Reporting(one, too)))
        .toList();
  }

  static List<Flaw> numbering(Boolean... hitsToo) {
    return Stream.of(hitsToo)
        .<Flaw>map(too -> new Reporting(Mistake.POSITION_FOR_SHIFT, too))
        .toList();
  }

  /** The shifts and the hits that are printed for those found. The pattern has m letters. */
  static List<int[]> printed(List<Flaw> flaws, int[] shifts, int[] hits, int m) {
    List<int[]> lists = List.of(shifts, hits);
    for (Flaw flaw : flaws) {
      if (flaw instanceof Reporting reporting) {
        int[] found = lists.get(0);
        lists =
            List.of(
                reporting.of(found, found, m),
                reporting.hitsToo ? reporting.of(lists.get(1), found, m) : lists.get(1));
      }
    }
    return lists;
  }

  /** What is printed of a list, by a program that has found those occurrences. */
  int[] of(int[] list, int[] occurrences, int m) {
    if (mistake == Mistake.POSITION_FOR_SHIFT) {
      return Arrays.stream(list).map(shift -> shift + 1).toArray();
    }
    IntStream.Builder kept = IntStream.builder();
    int resume = 0;
    for (int shift : list) {
      if (shift >= resume) {
        kept.add(shift);
        if (Arrays.binarySearch(occurrences, shift) >= 0) {
          resume = mistake == Mistake.RESTART_AFTER_MATCH ? shift + m : Integer.MAX_VALUE;
        }
      }
    }
    return kept.build().toArray();
  }
}
