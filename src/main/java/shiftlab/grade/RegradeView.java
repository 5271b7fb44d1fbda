package shiftlab.grade;

import java.util.List;
import shiftlab.account.Student;
import shiftlab.http.Form;
import shiftlab.http.Messages;
import shiftlab.security.Secrets;

/**
 * The grades that a change would move, for the fragments of {@code grade/regrade}.
 *
 * @param key a hash of all the moves, by which a confirmation is known to be for just these
 */
public record RegradeView(List<Move> shown, int count, int more, String key) {
  private static final int MAX_SHOWN = 300;

  record Move(
      Student student, String assignment, String before, String after, boolean overridden) {}

  public static RegradeView of(List<GradeMove> moves, Messages messages) {
    List<Move> shown =
        moves.stream()
            .limit(MAX_SHOWN)
            .map(
                move ->
                    new Move(
                        move.before().student(),
                        move.assignment().title(),
                        worded(move.before(), messages),
                        worded(move.after(), messages),
                        move.after().overridden()))
            .toList();
    return new RegradeView(
        shown,
        moves.size(),
        moves.size() - shown.size(),
        Secrets.hash(moves.stream().map(GradeMove::key).toList().toString()));
  }

  private static String worded(Grade grade, Messages messages) {
    String points = messages.outOf(grade.points(), grade.maxPoints());
    if (grade.incomplete()) {
      return points
          + ", "
          + messages.get(grade.awaitsMark() ? "gradebook.progress.incomplete" : "defence.awaited");
    }
    return grade.hasFailed() ? points + ", " + messages.get("my.not-passed") : points;
  }

  /** Whether no grade moves, or the form was sent by the button under these very moves. */
  public boolean isAgreedIn(Form form) {
    return count == 0 || form.text("apply").equals(key);
  }
}
