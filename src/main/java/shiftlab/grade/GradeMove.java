package shiftlab.grade;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import shiftlab.assignment.Assignment;

/** One student's grade in an assignment, before and after some change. */
public record GradeMove(Assignment assignment, Grade before, Grade after) {
  public boolean moves() {
    return !figures(before).equals(figures(after))
        || (before.hasPassed() && after.hasFailed())
        || (before.hasFailed() && after.hasPassed())
        || reopens();
  }

  /** Whether only the score out of 100 shows the move. */
  boolean isHiddenByRounding() {
    return !differ(before.points(), after.points()) && differ(before.score(), after.score());
  }

  private static boolean differ(@Nullable BigDecimal one, @Nullable BigDecimal other) {
    return falls(one, other) || falls(other, one);
  }

  /** Whether the student loses points, a pass, or the grade itself. */
  public boolean lowers() {
    return falls(before.points(), after.points())
        || falls(before.score(), after.score())
        || (before.hasPassed() && after.hasFailed())
        || reopens();
  }

  private boolean reopens() {
    return before.share() != null && !before.incomplete() && after.incomplete();
  }

  private static boolean falls(@Nullable BigDecimal from, @Nullable BigDecimal to) {
    return from != null && (to == null || to.compareTo(from) < 0);
  }

  /** Tells this move from any other. */
  public String key() {
    return assignment.id()
        + " "
        + before.student().id()
        + " "
        + figures(before)
        + " "
        + figures(after)
        + " "
        + after.passed();
  }

  public Change asChange(Change.Kind kind, String reason) {
    return new Change(
        kind, "", Change.plain(before.points()), Change.plain(after.points()), reason);
  }

  private static String figures(Grade grade) {
    return grade.points() + " " + grade.score();
  }
}
