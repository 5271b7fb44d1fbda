package shiftlab.signal;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Two students' sheets that agree in {@code found} of the cells compared. */
record Agreement(StudentSheet own, StudentSheet other, int found, int outOf) {

  /**
   * Of equally close sheets, one that was handed in comes before a solved one, as the better
   * evidence.
   */
  private static final Comparator<Agreement> CLOSEST_FIRST =
      Comparator.comparingInt((Agreement each) -> -each.found)
          .thenComparing(each -> !each.other.isAttempt())
          .thenComparingInt(each -> each.own.number())
          .thenComparingInt(each -> each.other.studentId())
          .thenComparingInt(each -> each.other.number());

  /** One signal for all of a student's agreements, on the attempt that has the closest. */
  static Optional<Signal> signal(Signal.Kind kind, Stream<Agreement> ofStudent) {
    List<Agreement> sorted = ofStudent.sorted(CLOSEST_FIRST).toList();
    return sorted.stream()
        .findFirst()
        .map(
            best -> {
              Map<Integer, Signal.Other> others = new LinkedHashMap<>();
              sorted.stream()
                  .filter(each -> each.own.equals(best.own))
                  .map(Agreement::other)
                  .forEach(
                      other ->
                          others.putIfAbsent(
                              other.studentId(),
                              new Signal.Other(other.studentId(), other.number())));
              return new Signal(
                  kind,
                  best.own.studentId(),
                  null,
                  null,
                  best.own.number(),
                  others.values().stream().limit(Signal.MOST_OTHERS).toList(),
                  others.size(),
                  best.found,
                  best.outOf);
            });
  }

  /** The logarithm of the number of ways to choose so many of n cells. */
  static double logWays(int n, int chosen) {
    double ways = 0;
    for (int i = 1; i <= chosen; i++) {
      ways += Math.log((double) (n - chosen + i) / i);
    }
    return ways;
  }
}
