package shiftlab.course.grade;

import shiftlab.course.assignment.Assignment;

/** One student's grade in an assignment, before and after some change. */
public record GradeMove(Assignment assignment, Grade before, Grade after) {
  public boolean moves() {
    return !figures(before).equals(figures(after))
        || (before.hasPassed() && after.hasFailed())
        || (before.hasFailed() && after.hasPassed());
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

  public Change asChange(String reason) {
    return new Change(
        Change.Kind.GRADE, "", Change.plain(before.points()), Change.plain(after.points()), reason);
  }

  private static String figures(Grade grade) {
    return grade.points() + " " + grade.score();
  }
}
