package shiftlab.grade;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.assignment.Scale;
import shiftlab.attempt.Attempt;
import shiftlab.attempt.HandedIn;
import shiftlab.marking.Score;

/**
 * Where a student stands. {@code counted} is the attempt that gives the grade. The share, from 0 to
 * 1, includes lateness and overrides; it is null, not zero, while there is nothing to grade. The
 * defence is null where that part is off.
 */
public record Grade(
    Student student,
    int variant,
    boolean opened,
    List<Attempt> attempts,
    @Nullable Attempt counted,
    List<GradeLine> parts,
    @Nullable BigFraction share,
    boolean totalOverridden,
    Scale scale,
    @Nullable Defence defence) {

  public BigDecimal maxPoints() {
    return scale.points();
  }

  /** Out of 100. */
  public @Nullable BigDecimal score() {
    return share == null ? null : Score.rounded(share.multiply(100));
  }

  public @Nullable BigDecimal points() {
    return share == null ? null : scale.pointsFor(share);
  }

  /** By the rounded points. Null without a pass mark or a grade, and while it is incomplete. */
  public @Nullable Boolean passed() {
    BigDecimal passMark = scale.passMark();
    BigDecimal points = passMark == null || incomplete() ? null : points();
    return points == null ? null : points.compareTo(passMark) >= 0;
  }

  public boolean hasPassed() {
    return Boolean.TRUE.equals(passed());
  }

  /** Not the opposite of {@link #hasPassed}: a grade may be neither. */
  public boolean hasFailed() {
    return Boolean.FALSE.equals(passed());
  }

  /** To one decimal, of those who have a grade. */
  public static @Nullable BigDecimal meanPoints(List<Grade> grades) {
    List<BigDecimal> points = grades.stream().map(Grade::points).filter(Objects::nonNull).toList();
    return points.isEmpty()
        ? null
        : points.stream()
            .reduce(BigDecimal.ZERO, BigDecimal::add)
            .divide(BigDecimal.valueOf(points.size()), 1, RoundingMode.HALF_UP);
  }

  public Optional<GradeLine> part(String id) {
    return parts.stream().filter(part -> part.id().equals(id)).findFirst();
  }

  /** The strand's lines as one. */
  public GradeLine folded(GradeItem strand) {
    List<GradeLine> lines = linesOf(strand);
    int weight = lines.stream().mapToInt(GradeLine::weight).sum();
    BigFraction earned = null;
    for (GradeLine line : lines) {
      BigFraction ofLine = line.share();
      if (ofLine != null) {
        earned = ofLine.multiply(line.weight()).add(earned == null ? BigFraction.ZERO : earned);
      }
    }
    return new GradeLine(
        strand.id(),
        weight,
        earned == null ? null : earned.divide(weight),
        lines.stream().anyMatch(GradeLine::late),
        lines.stream().anyMatch(GradeLine::overridden),
        lines.stream().anyMatch(GradeLine::awaitsMark));
  }

  public List<GradeLine> linesOf(GradeItem strand) {
    return parts.stream().filter(line -> strand.has(line.id())).toList();
  }

  /** The worksheet that was handed in first, whenever it was entered. */
  public Optional<Attempt> first() {
    return HandedIn.inOrder(attempts).stream().findFirst();
  }

  /** The worksheet that counts, or else the last. */
  public Optional<Attempt> foremost() {
    return Optional.ofNullable(counted).or(() -> HandedIn.lastFirst(attempts).stream().findFirst());
  }

  public boolean late() {
    return parts.stream().anyMatch(GradeLine::late);
  }

  public boolean overridden() {
    return totalOverridden || parts.stream().anyMatch(GradeLine::overridden);
  }

  public boolean incomplete() {
    return awaitsMark() || awaitsDefence();
  }

  /** When the defence got the result that counts, passed or not. */
  public @Nullable Instant defenceAt() {
    return defence == null ? null : defence.at();
  }

  public boolean hasDefended() {
    return defence != null && defence.passed();
  }

  public boolean awaitsDefence() {
    return !totalOverridden && defence != null && defence.awaited();
  }

  /** Whether a part still awaits the instructor's mark. */
  public boolean awaitsMark() {
    return !totalOverridden && parts.stream().anyMatch(GradeLine::awaitsMark);
  }
}
