package shiftlab.roster;

import java.util.List;
import java.util.OptionalInt;
import shiftlab.account.Identity;
import shiftlab.account.Origin;
import shiftlab.account.Staff;
import shiftlab.account.Student;
import shiftlab.app.Lab;
import shiftlab.roster.matching.MatchHints;
import shiftlab.roster.matching.RosterPlan;
import shiftlab.roster.matching.RosterPlanner;
import shiftlab.testing.Classroom;

/** Changes a classroom's list as its instructor would, without going through the pages. */
public record RosterEdits(Lab lab, Classroom room) {
  /** Imports the rows, and leaves every doubt about them unanswered. */
  public void importList(List<Identity> rows) {
    save(plan(rows, doubt -> OptionalInt.empty()));
  }

  RosterPlan plan(List<Identity> rows, RosterPlan.Answers answers) {
    return RosterPlanner.plan(
        lab.students().all(room.course().id()), rows, answers, MatchHints.NONE);
  }

  void save(RosterPlan plan) {
    lab.rosterChanges().enrol(new Staff(room.instructor(), room.course()), plan, Origin.LIST);
  }

  /**
   * Merges two students under the details that the page proposes, and returns the one who stays.
   */
  public Student merge(Student one, Student other) {
    StudentMerger.Pair pair = lab.merger().pair(one, other);
    lab.merger().apply(pair, lab.merger().proposal(pair), room.instructor(), "");
    return pair.kept();
  }

  public void merge(Student one, Student other, Identity identity) {
    lab.merger().apply(lab.merger().pair(one, other), identity, room.instructor(), "");
  }

  /** Merges them so that {@code kept} stays as they are, whichever of the two is in use. */
  public void absorb(Student kept, Student absorbed) {
    lab.merger()
        .apply(new StudentMerger.Pair(kept, absorbed), kept.identity(), room.instructor(), "");
  }
}
