package shiftlab.grade;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.assignment.Grading;
import shiftlab.http.Messages;
import shiftlab.marking.Points;
import shiftlab.marking.Score;

/**
 * Where a student stands in an assignment.
 *
 * @param variant that of the main part's attempt that counts, or else of their present task
 * @param opened whether their task is fixed
 * @param results of the main part, and then of each other that is switched on or has attempts
 * @param lines of the parts that are switched on
 * @param share from 0 to 1, with lateness and overrides; it is null, not zero, while there is
 *     nothing to grade
 * @param defence null where the assignment has none
 * @param excused whether they owe nothing here; their work is kept, but gives no grade
 */
public record Grade(
    Student student,
    int variant,
    boolean opened,
    List<PartResult> results,
    List<GradeLine> lines,
    @Nullable BigFraction share,
    boolean totalOverridden,
    Grading grading,
    @Nullable Defence defence,
    boolean excused) {

  Grade asExcused() {
    Defence notAwaited =
        defence == null ? null : new Defence(defence.line(), defence.at(), defence.passed(), false);
    return new Grade(
        student, variant, opened, results, lines, null, totalOverridden, grading, notAwaited, true);
  }

  public BigDecimal maxPoints() {
    return grading.scale().points();
  }

  /** Out of 100. */
  public @Nullable BigDecimal score() {
    return share == null ? null : Score.rounded(share.multiply(100));
  }

  public @Nullable BigDecimal points() {
    return share == null ? null : grading.scale().pointsFor(share);
  }

  /**
   * By the rounded points; a quiz that stands alone must also be passed itself. Null without a pass
   * mark or a grade, and while it is incomplete.
   */
  public @Nullable Boolean passed() {
    BigDecimal passMark = grading.scale().passMark();
    BigDecimal points = passMark == null || incomplete() ? null : points();
    return points == null
        ? null
        : points.compareTo(passMark) >= 0
            && (!grading.isQuizAlone() || totalOverridden || hasDefended());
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

  Points outOfMost() {
    return new Points(points(), maxPoints());
  }

  public Optional<GradeLine> line(String id) {
    return lines.stream().filter(line -> line.id().equals(id)).findFirst();
  }

  public List<GradeLine> linesOf(GradeItem item) {
    return lines.stream().filter(line -> item.has(line.id())).toList();
  }

  /** The result of the lab's first part. */
  public PartResult main() {
    return results.get(0);
  }

  /** The result whose attempts the gradebook and the exported tables count. */
  public PartResult listed() {
    return grading.isQuizAlone() ? result(Grading.DEFENCE).orElseThrow() : main();
  }

  public Optional<PartResult> result(String part) {
    return results.stream().filter(result -> result.part().equals(part)).findFirst();
  }

  public int attemptsAt(String part) {
    return result(part).map(result -> result.attempts().size()).orElse(0);
  }

  /** At all parts together. */
  public int attemptCount() {
    return results.stream().mapToInt(result -> result.attempts().size()).sum();
  }

  public boolean hasBegun() {
    return opened || hasWork();
  }

  /** Whether anything has a mark or awaits one. A task or a draft alone is no work yet. */
  public boolean hasWork() {
    return totalOverridden
        || lines.stream().anyMatch(line -> line.share() != null || line.awaitsMark());
  }

  public boolean late() {
    return lines.stream().anyMatch(GradeLine::late);
  }

  public boolean overridden() {
    return totalOverridden || lines.stream().anyMatch(GradeLine::overridden);
  }

  public boolean incomplete() {
    return awaitsMark() || awaitsDefence();
  }

  /** When the defence got the result that counts, passed or not. */
  public @Nullable ZonedDateTime defenceAt() {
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
    return !excused && !totalOverridden && lines.stream().anyMatch(GradeLine::awaitsMark);
  }

  /**
   * The key of the message on how far the work has got. One that lacks only its defence says so.
   */
  public String progressKey() {
    return awaitsDefence() && !awaitsMark()
        ? "defence.awaited" + grading.wordingSuffix()
        : "gradebook.progress." + Messages.idOf(Progress.of(this));
  }
}
