package shiftlab.insight;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;
import shiftlab.attempt.Attempt;
import shiftlab.grade.Grade;
import shiftlab.marking.Scheme;
import shiftlab.marking.SheetSection;

/** The worksheet's own score by variant, before lateness and overrides. */
final class VariantMeans {
  static final int LEAST_STUDENTS = 3;

  /** With 30 variants, a limit of two would accuse a fair one in every other class. */
  private static final int STANDARD_ERRORS = 3;

  private VariantMeans() {}

  static List<Insight.VariantMean> of(List<Grade> grades, Scheme scheme) {
    SortedMap<Integer, Insight.Success> byVariant = new TreeMap<>();
    Function<Attempt, Insight.Success> ofVariant =
        attempt -> byVariant.computeIfAbsent(attempt.variant(), unused -> new Insight.Success());
    Mean everyone = new Mean();
    for (Grade grade : grades) {
      Attempt counted = grade.counted();
      if (counted != null && scheme.totalWeight() > 0) {
        Attempt first = grade.first().orElseThrow();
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
  private static double score(Attempt attempt, Scheme scheme) {
    double earned = 0;
    for (Map.Entry<SheetSection, BigFraction> part : attempt.shares().entrySet()) {
      earned += part.getValue().doubleValue() * scheme.weight(part.getKey());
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
