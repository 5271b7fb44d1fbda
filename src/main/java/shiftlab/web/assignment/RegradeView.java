package shiftlab.web.assignment;

import java.util.List;
import shiftlab.course.grade.GradeMove;
import shiftlab.course.people.Secrets;
import shiftlab.course.people.Student;
import shiftlab.web.page.Form;
import shiftlab.web.page.Messages;

/**
 * Whose points a change would move, for {@code assignment/regrade}. The key changes whenever any of
 * that does.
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
                        messages.outOf(move.before().points(), move.before().maxPoints()),
                        messages.outOf(move.after().points(), move.after().maxPoints()),
                        move.after().overridden()))
            .toList();
    return new RegradeView(
        shown,
        moves.size(),
        moves.size() - shown.size(),
        Secrets.hash(moves.stream().map(GradeMove::key).toList().toString()));
  }

  /** Whether no grade moves, or the form was sent by the button under these very moves. */
  public boolean isAgreedIn(Form form) {
    return count == 0 || form.text("apply").equals(key);
  }
}
