package shiftlab.course.platform;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import shiftlab.course.grade.Grade;

/** A complete grade, as a platform is told it. */
public record Points(BigDecimal earned, BigDecimal most) {
  public Points {
    earned = new BigDecimal(earned.stripTrailingZeros().toPlainString());
    most = new BigDecimal(most.stripTrailingZeros().toPlainString());
  }

  /** Null while the grade is missing or incomplete. */
  static @Nullable Points of(Grade grade) {
    BigDecimal points = grade.points();
    return points == null || grade.incomplete() ? null : new Points(points, grade.maxPoints());
  }

  static @Nullable Points fromStored(String text) {
    String[] sides = text.split("/", 2);
    return text.isEmpty() ? null : new Points(new BigDecimal(sides[0]), new BigDecimal(sides[1]));
  }

  static String stored(@Nullable Points points) {
    return points == null ? "" : points.earned.toPlainString() + "/" + points.most.toPlainString();
  }
}
