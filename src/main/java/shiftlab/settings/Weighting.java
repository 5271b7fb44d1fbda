package shiftlab.settings;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.core.ArithmeticUtils;
import org.apache.commons.numbers.fraction.BigFraction;
import shiftlab.assignment.Grading;
import shiftlab.grade.GradeItem;
import shiftlab.part.LabTask;

/**
 * An assignment's points are stored as a total, and whole weights that share it out. Staff type
 * points for each task instead, and this translates both ways without rounding.
 */
final class Weighting {
  static final int MAX_WEIGHT = 1_000;

  /** Sums of weights must fit an int. */
  private static final BigInteger MAX_SUM = BigInteger.valueOf(1_000_000_000);

  private static final int PERCENT = 100;

  private Weighting() {}

  /** A task's points, and the weights by which its lines share them. */
  record Share(LabTask task, BigFraction points, Map<String, Integer> within) {
    /** As the assignment has it. A task that is off has its usual weights. */
    static Share in(Grading grading, LabTask task) {
      int weight = task.weightIn(grading);
      Map<String, Integer> within = new LinkedHashMap<>();
      task.lines()
          .forEach(
              line ->
                  within.put(
                      line.id(), weight == 0 ? line.usualWeight() : grading.weight(line.id())));
      return new Share(task, grading.worth(weight).exact(), within).readable();
    }

    /** Stored weights are scaled to fit the points. This undoes that, where it can tell. */
    private Share readable() {
      int common = within.values().stream().reduce(0, ArithmeticUtils::gcd);
      int least = sum() / common;
      int usual = task.lines().stream().mapToInt(GradeItem.Line::usualWeight).sum();
      int factor = usual % least == 0 ? usual / least : sum() > MAX_WEIGHT ? 1 : common;
      Map<String, Integer> scaled = new LinkedHashMap<>(within);
      scaled.replaceAll((line, weight) -> weight / common * factor);
      return new Share(task, points, scaled);
    }

    Share withPoints(BigFraction other) {
      return new Share(task, other, within);
    }

    int sum() {
      return within.values().stream().mapToInt(Integer::intValue).sum();
    }
  }

  /**
   * The weights to store. Empty if the shares are so odd that no weights of a workable size give
   * them exactly.
   */
  static Optional<Map<String, Integer>> of(List<Share> shares) {
    Map<String, BigFraction> worths = new HashMap<>();
    for (Share share : shares) {
      share
          .within()
          .forEach(
              (line, weight) ->
                  worths.put(
                      line,
                      share.points().multiply(BigFraction.of(weight, Math.max(1, share.sum())))));
    }
    BigInteger scale =
        worths.values().stream()
            .map(worth -> worth.getDenominator().abs())
            .reduce(BigInteger.ONE, (one, other) -> one.divide(one.gcd(other)).multiply(other));
    Map<String, BigInteger> whole = new HashMap<>();
    worths.forEach(
        (line, worth) ->
            whole.put(line, worth.multiply(scale).bigDecimalValue().toBigIntegerExact()));
    BigInteger sum = whole.values().stream().reduce(BigInteger.ZERO, BigInteger::add);
    if (sum.signum() == 0 || sum.compareTo(MAX_SUM) > 0) {
      return Optional.empty();
    }
    // Exports give each part out of its weight, and very small weights would make that coarse.
    int factor = Math.max(1, (PERCENT + sum.intValue() - 1) / sum.intValue());
    Map<String, Integer> weights = new HashMap<>();
    whole.forEach((line, weight) -> weights.put(line, weight.intValue() * factor));
    // The JSON export shows the stored weights, and names a further part only while it is on.
    weights
        .entrySet()
        .removeIf(
            line -> line.getValue() == 0 && !Grading.DEFAULT.weights().containsKey(line.getKey()));
    return Optional.of(weights);
  }
}
