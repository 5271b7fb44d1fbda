package shiftlab.web.settings;

import java.util.ArrayList;
import java.util.List;
import shiftlab.course.grade.Grade;
import shiftlab.course.people.Secrets;
import shiftlab.course.people.Student;
import shiftlab.web.page.Messages;

/** Whose points would move under other settings. The key changes whenever any of that does. */
record RegradeView(List<Move> shown, int count, int more, String key) {
  private static final int MAX_SHOWN = 300;

  record Move(Student student, String before, String after, boolean overridden) {}

  /** Both lists hold the same students in the same order. */
  static RegradeView of(List<Grade> before, List<Grade> after, Messages messages) {
    List<Move> moves = new ArrayList<>();
    StringBuilder key = new StringBuilder();
    for (int i = 0; i < before.size(); i++) {
      Grade old = before.get(i);
      Grade next = after.get(i);
      if (!figures(old).equals(figures(next))) {
        moves.add(
            new Move(
                old.student(),
                messages.outOf(old.points(), old.maxPoints()),
                messages.outOf(next.points(), next.maxPoints()),
                next.overridden()));
        key.append(old.student().id())
            .append(' ')
            .append(figures(old))
            .append(' ')
            .append(figures(next))
            .append('\n');
      }
    }
    int shown = Math.min(moves.size(), MAX_SHOWN);
    return new RegradeView(
        moves.subList(0, shown), moves.size(), moves.size() - shown, Secrets.hash(key.toString()));
  }

  private static String figures(Grade grade) {
    return grade.points() + " " + grade.score();
  }
}
