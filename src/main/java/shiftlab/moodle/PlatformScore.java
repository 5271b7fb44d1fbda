package shiftlab.moodle;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import shiftlab.grade.Grade;

/** A complete grade, as a platform is told it. */
record PlatformScore(BigDecimal earned, BigDecimal most) {
  PlatformScore {
    earned = new BigDecimal(earned.stripTrailingZeros().toPlainString());
    most = new BigDecimal(most.stripTrailingZeros().toPlainString());
  }

  /** Null while the grade is missing or incomplete. */
  static @Nullable PlatformScore of(Grade grade) {
    BigDecimal points = grade.points();
    return points == null || grade.incomplete()
        ? null
        : new PlatformScore(points, grade.maxPoints());
  }

  static @Nullable PlatformScore fromStored(String text) {
    String[] sides = text.split("/", 2);
    return text.isEmpty()
        ? null
        : new PlatformScore(new BigDecimal(sides[0]), new BigDecimal(sides[1]));
  }

  static String stored(@Nullable PlatformScore points) {
    return points == null ? "" : points.earned.toPlainString() + "/" + points.most.toPlainString();
  }
}
