package shiftlab.grade;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Teaching;
import shiftlab.db.Database;
import shiftlab.http.Visit;
import shiftlab.marking.Score;

/**
 * What staff change in a student's grade by hand: overrides, and a comment. Each change is logged.
 */
public record Adjustments(Database database, Grades grades, Overrides overrides, ChangeLog log) {

  /**
   * Sets a line's share, or that of {@link Overrides#TOTAL}. A null share takes the override away.
   */
  public void override(
      Teaching at, Student student, String lineId, @Nullable BigFraction share, String reason) {
    Assignment assignment = at.assignment();
    database.change(
        () -> {
          Overrides.Entry stored = overrides.find(assignment, student, lineId).orElse(null);
          if (stored == null
              ? share == null
              : stored.share().equals(share) && stored.reason().equals(reason)) {
            return;
          }
          Grade before = grades.of(assignment, student);
          GradeLine line = before.line(lineId).orElse(null);
          BigDecimal most = line == null ? before.maxPoints() : BigDecimal.valueOf(line.weight());
          String earned = line == null ? Change.plain(before.points()) : logged(line.share(), most);
          if (share == null) {
            overrides.remove(assignment, student, lineId);
          } else {
            overrides.set(assignment, student, grades.partOf(lineId), lineId, share, reason);
          }
          log.record(
              assignment,
              student,
              at.instructor(),
              new Change(Change.Kind.OVERRIDE, lineId, earned, logged(share, most), reason));
        });
  }

  /**
   * The log holds a line's override in units of weight. It gets four decimals, since one unit may
   * be worth many points.
   */
  private static String logged(@Nullable BigFraction share, BigDecimal most) {
    return Change.plain(
        share == null
            ? null
            : share.multiply(Score.exact(most)).bigDecimalValue(4, RoundingMode.HALF_UP));
  }

  public void comment(Teaching at, Student student, String body) {
    database.change(
        () -> {
          String before = overrides.comment(at.assignment(), student);
          if (!before.equals(body)) {
            overrides.setComment(at.assignment(), student, body);
            log.record(
                at.assignment(),
                student,
                at.instructor(),
                new Change(Change.Kind.COMMENT, "", before, body, ""));
          }
        });
  }

  /** For a form that gives a mark, which then adds whatever could keep that mark from counting. */
  public Overruling overruling(Visit visit, Teaching at) {
    return new Overruling(this, overrides, visit, at);
  }

  /**
   * Makes a change in one transaction, unless it lowers one of these students' grades and the
   * preview has to be shown first.
   */
  boolean changeIfAllowed(
      Preview preview, Assignment assignment, List<Student> whose, Runnable change) {
    if (!whose.isEmpty() && !preview.allows(grades.movesBy(assignment, whose, change))) {
      return false;
    }
    database.change(change);
    return true;
  }
}
