package shiftlab.student;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import org.apache.commons.numbers.fraction.BigFraction;
import shiftlab.assignment.Scale;
import shiftlab.grade.Grade;
import shiftlab.grade.GradeItem;
import shiftlab.grade.GradeLine;
import shiftlab.http.Messages;
import shiftlab.marking.Score;

/** Says in one line how a student's parts, lateness and rounding give their grade. */
final class GradeSum {
  private GradeSum() {}

  /** Empty while there is no grade, and where the total was set by hand. */
  static Optional<String> of(Grade grade, List<GradeItem> items, Messages messages) {
    BigFraction share = grade.share();
    if (share == null || grade.totalOverridden()) {
      return Optional.empty();
    }
    BigDecimal factor = grade.grading().lateFactor();
    StringJoiner terms = new StringJoiner(" + ");
    BigDecimal shown = BigDecimal.ZERO;
    for (GradeItem item : items) {
      GradeLine line = GradeLine.sum(item.id(), grade.linesOf(item));
      BigDecimal points =
          Objects.requireNonNullElse(line.worth().of(line.share()), BigDecimal.ZERO);
      terms.add(
          messages.get(
              line.late() ? "my.sum.late" : "my.sum.part",
              messages.get("sheet.part." + item.id()),
              points,
              factor));
      shown = shown.add(line.late() ? points.multiply(factor) : points);
    }
    BigDecimal sum = Score.rounded(share.multiply(Score.exact(grade.maxPoints())));
    // The terms are shown to hundredths, so they may not quite add up.
    String line = terms + (shown.compareTo(sum) == 0 ? " = " : " ≈ ") + messages.decimal(sum);
    Scale scale = grade.grading().scale();
    BigDecimal rounded = scale.pointsFor(share);
    return Optional.of(
        rounded.compareTo(sum) == 0
            ? line
            : messages.about("my.sum", scale.rounding(), line, rounded));
  }
}
