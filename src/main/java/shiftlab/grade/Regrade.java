package shiftlab.grade;

import java.util.List;
import shiftlab.http.Form;
import shiftlab.security.Secrets;

/**
 * The grades that a change would move. The fragments of {@code grade/regrade} list them, and ask
 * staff to agree.
 */
public record Regrade(List<GradeMove> moves) {
  private static final int MAX_SHOWN = 300;

  public int count() {
    return moves.size();
  }

  /** A hash of all the moves, by which an agreement is known to be for just these. */
  public String key() {
    return Secrets.hash(moves.stream().map(GradeMove::key).toList().toString());
  }

  /** Whether no grade moves, or the form was sent by the button under these very moves. */
  public boolean isAgreedIn(Form form) {
    return moves.isEmpty() || form.text("apply").equals(key());
  }

  List<GradeMove> shown() {
    return moves.stream().limit(MAX_SHOWN).toList();
  }

  int more() {
    return Math.max(0, count() - MAX_SHOWN);
  }
}
