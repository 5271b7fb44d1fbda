package shiftlab.grade;

import java.math.BigDecimal;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import shiftlab.assignment.Grading;
import shiftlab.marking.Points;
import shiftlab.marking.Score;
import shiftlab.marking.Worth;

/**
 * One weighted line of a grade, or several taken as one.
 *
 * @param share what it earned, from 0 to 1 and before lateness, or null until it has a mark
 */
public record GradeLine(
    Grading grading,
    String id,
    int weight,
    @Nullable BigFraction share,
    boolean late,
    boolean overridden,
    boolean awaitsMark) {

  /** Several lines as one, under another id. */
  public static GradeLine sum(String id, List<GradeLine> lines) {
    BigFraction earned = null;
    int stakes = 0;
    for (GradeLine line : lines) {
      stakes += line.stake();
      if (line.share != null) {
        earned = line.share.multiply(line.stake()).add(earned == null ? BigFraction.ZERO : earned);
      }
    }
    return new GradeLine(
        lines.get(0).grading,
        id,
        lines.stream().mapToInt(GradeLine::weight).sum(),
        earned == null ? null : earned.divide(stakes),
        lines.stream().anyMatch(GradeLine::late),
        lines.stream().anyMatch(GradeLine::overridden),
        lines.stream().anyMatch(GradeLine::awaitsMark));
  }

  /** What these lines earn together, in units of weight and with lateness taken off. */
  public static BigFraction earned(List<GradeLine> lines) {
    BigFraction sum = BigFraction.ZERO;
    int whole = 0;
    for (GradeLine line : lines) {
      BigFraction share = line.afterLateness();
      // Most lines earn everything, and adding fractions is slow.
      if (BigFraction.ONE.equals(share)) {
        whole += line.stake();
      } else if (share != null) {
        sum = sum.add(share.multiply(line.stake()));
      }
    }
    return sum.add(whole);
  }

  /**
   * A part that is switched off weighs nothing, but its attempts still have scores and a best one.
   */
  private int stake() {
    return Math.max(1, weight);
  }

  public @Nullable BigFraction afterLateness() {
    return grading.afterLateness(share, late);
  }

  /** Out of its weight, before lateness. */
  public @Nullable BigDecimal earned() {
    return share == null ? null : Score.rounded(share.multiply(weight));
  }

  /** Out of 100, before lateness. */
  public @Nullable BigDecimal score() {
    return share == null ? null : Score.rounded(share.multiply(100));
  }

  public Worth worth() {
    return grading.worth(weight);
  }

  /** In the assignment's points, after lateness. */
  public Points points() {
    return worth().points(afterLateness());
  }

  /** The line if it had that share, from work that was late or not. */
  public GradeLine with(@Nullable BigFraction other, boolean isLate) {
    return new GradeLine(grading, id, weight, other, isLate, overridden, awaitsMark);
  }

  GradeLine overriddenBy(Overrides.Entry override) {
    return new GradeLine(grading, id, weight, override.share(), late, true, false);
  }

  GradeLine awaitingMark() {
    return new GradeLine(grading, id, weight, share, late, overridden, true);
  }
}
