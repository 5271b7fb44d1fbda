package shiftlab.assignment;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import shiftlab.marking.Score;

/** The points that an assignment is out of, how a total is rounded, and the pass mark. */
public record Scale(BigDecimal points, Rounding rounding, @Nullable BigDecimal passMark) {
  public static final BigDecimal MIN_POINTS = new BigDecimal("0.1");
  public static final BigDecimal MAX_POINTS = BigDecimal.valueOf(1_000);

  /** The names are stored. */
  public enum Rounding {
    HUNDREDTHS(100),
    HALVES(2),
    WHOLE(1);

    private final int stepsInPoint;

    Rounding(int stepsInPoint) {
      this.stepsInPoint = stepsInPoint;
    }
  }

  public static Scale outOf(BigDecimal points) {
    return new Scale(points, Rounding.HUNDREDTHS, null);
  }

  /** Whether a total that is set by hand would stay as typed, but for decimals past the second. */
  public boolean keeps(BigDecimal total) {
    return rounding == Rounding.HUNDREDTHS
        || pointsFor(Score.exact(total).divide(Score.exact(points)))
                .compareTo(total.setScale(2, RoundingMode.HALF_UP))
            == 0;
  }

  /**
   * Half up, and straight from the exact share. Where the maximum lies between two steps, faultless
   * work earns it and nothing earns more.
   */
  public BigDecimal pointsFor(BigFraction share) {
    BigFraction exact = share.multiply(Score.exact(points));
    if (rounding == Rounding.HUNDREDTHS || share.equals(BigFraction.ONE)) {
      return Score.rounded(exact);
    }
    BigDecimal steps =
        exact.multiply(rounding.stepsInPoint).bigDecimalValue(0, RoundingMode.HALF_UP);
    return Score.rounded(Score.exact(steps).divide(rounding.stepsInPoint))
        .min(pointsFor(BigFraction.ONE));
  }
}
