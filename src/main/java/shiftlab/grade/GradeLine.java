package shiftlab.grade;

import java.math.BigDecimal;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import shiftlab.marking.Score;

/**
 * One weighted part of a grade. The share is null until an attempt has its mark; it is the share
 * before the late factor.
 */
public record GradeLine(
    String id,
    int weight,
    @Nullable BigFraction share,
    boolean late,
    boolean overridden,
    boolean awaitsMark) {

  /** What the part earned, out of its weight. */
  public @Nullable BigDecimal earned() {
    return share == null ? null : Score.rounded(share.multiply(weight));
  }

  GradeLine overriddenBy(Overrides.Entry override) {
    return new GradeLine(id, weight, override.share(), late, true, false);
  }
}
