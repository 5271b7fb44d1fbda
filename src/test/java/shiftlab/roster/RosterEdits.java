package shiftlab.roster;

import java.util.List;
import java.util.OptionalInt;
import shiftlab.account.Identity;
import shiftlab.account.Origin;
import shiftlab.account.Staff;
import shiftlab.account.Student;
import shiftlab.app.Wiring;
import shiftlab.roster.matching.MatchHints;
import shiftlab.roster.matching.RosterPlan;
import shiftlab.roster.matching.RosterPlanner;
import shiftlab.testing.Classroom;

/** Changes a classroom's list as its instructor would, without going through the pages. */
public record RosterEdits(Wiring wiring, Classroom room) {
  /** Imports the rows, and leaves every doubt about them unanswered. */
  public void importList(List<Identity> rows) {
    save(plan(rows, doubt -> OptionalInt.empty()));
  }

  RosterPlan plan(List<Identity> rows, RosterPlan.Answers answers) {
    return RosterPlanner.plan(
        wiring.students().all(room.course().id()), rows, answers, MatchHints.NONE);
  }

  void save(RosterPlan plan) {
    wiring.rosterChanges().enrol(new Staff(room.instructor(), room.course()), plan, Origin.LIST);
  }

  /**
   * Merges two students under the details that the page proposes, and returns the one who stays.
   */
  public Student merge(Student one, Student other) {
    StudentMerger.Pair pair = wiring.merger().pair(one, other);
    wiring.merger().apply(pair, wiring.merger().proposal(pair), List.of(), room.instructor(), "");
    return pair.kept();
  }

  public void merge(Student one, Student other, Identity identity) {
    wiring
        .merger()
        .apply(wiring.merger().pair(one, other), identity, List.of(), room.instructor(), "");
  }

  /** Merges them so that {@code kept} stays as they are, whichever of the two is in use. */
  public void absorb(Student kept, Student absorbed) {
    wiring
        .merger()
        .apply(
            new StudentMerger.Pair(kept, absorbed),
            kept.identity(),
            List.of(),
            room.instructor(),
            "");
  }
}
