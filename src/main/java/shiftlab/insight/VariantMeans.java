package shiftlab.insight;

import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import shiftlab.grade.Grade;
import shiftlab.grade.GradeLine;
import shiftlab.grade.ScoredAttempt;
import shiftlab.marking.Scheme;

/**
 * Finds the variants that are too hard, by the worksheet's mean score in each, before lateness and
 * overrides.
 */
final class VariantMeans {
  static final int LEAST_STUDENTS = 3;

  /** With 30 variants, a limit of two would accuse a fair one in every other class. */
  private static final int STANDARD_ERRORS = 3;

  private VariantMeans() {}

  static List<Insight.VariantMean> of(List<Grade> grades, Scheme scheme) {
    SortedMap<Integer, Insight.Success> byVariant = new TreeMap<>();
    Function<ScoredAttempt, Insight.Success> ofVariant =
        scored ->
            byVariant.computeIfAbsent(scored.attempt().variant(), unused -> new Insight.Success());
    Mean everyone = new Mean();
    for (Grade grade : grades) {
      ScoredAttempt counted = grade.main().counted();
      if (counted != null && scheme.totalWeight() > 0) {
        ScoredAttempt first = grade.main().attempts().get(0);
        double score = score(first, scheme);
        everyone.add(score);
        ofVariant.apply(first).first().add(score);
        ofVariant.apply(counted).counted().add(score(counted, scheme));
      }
    }
    return byVariant.entrySet().stream()
        .map(
            variant ->
                new Insight.VariantMean(
                    variant.getKey(),
                    variant.getValue(),
                    isHard(variant.getValue().first(), everyone)))
        .toList();
  }

  /** Exact fractions are slow, and a mean has no need of them. */
  private static double score(ScoredAttempt attempt, Scheme scheme) {
    double earned = 0;
    for (GradeLine line : attempt.lines()) {
      earned += Objects.requireNonNull(line.share()).doubleValue() * line.weight();
    }
    return 100 * earned / scheme.totalWeight();
  }

  private static boolean isHard(Mean variant, Mean everyone) {
    // Half a point is allowed for rounding, where everyone has the same score.
    double limit =
        Math.max(0.5, STANDARD_ERRORS * everyone.deviation() / Math.sqrt(variant.count()));
    return variant.count() >= LEAST_STUDENTS && everyone.value() - variant.value() > limit;
  }
}
