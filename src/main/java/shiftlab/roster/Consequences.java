package shiftlab.roster;

import java.util.List;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Staff;
import shiftlab.grade.GradeMove;
import shiftlab.grade.Regrade;
import shiftlab.http.Form;
import shiftlab.http.Visit;
import shiftlab.roster.matching.RosterPlan;

/**
 * What staff must see before an edit of students' groups is saved.
 *
 * @param regrade the grades that would move, or null if none would
 */
record Consequences(@Nullable Regrade regrade, Offers offers) {

  static Consequences none(Visit visit) {
    return new Consequences(null, Offers.of(visit, List.of(), List.of()));
  }

  static Consequences of(Visit visit, Staff staff, RosterChanges changes, RosterPlan plan) {
    List<GradeMove> moves = changes.moves(staff.course(), plan);
    return new Consequences(
        moves.isEmpty() ? null : new Regrade(moves),
        Offers.of(visit, List.of(), changes.excuses(staff.course(), plan)));
  }

  boolean areAgreedIn(Form form) {
    return offers.wereShown() && (regrade == null || regrade.isAgreedIn(form));
  }
}
