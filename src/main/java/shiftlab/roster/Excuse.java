package shiftlab.roster;

import java.util.List;
import java.util.function.Predicate;
import shiftlab.account.Instructor;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Assignments;
import shiftlab.grade.Change;
import shiftlab.grade.ChangeLog;
import shiftlab.grade.Grade;

/**
 * An assignment that a student would owe twice over after a change of group, and can be excused
 * from. They have no work in it, so the excuse takes no grade away.
 *
 * @param instead the assignments that stand for it
 * @param ofNewGroup true if it is the new group's and those were done in the old one; false if it
 *     is the old group's, which they only opened, and those are the new one's
 */
record Excuse(
    Assignment assignment, Student student, List<Assignment> instead, boolean ofNewGroup) {

  /**
   * Where a student stands in an assignment once their group has changed.
   *
   * @param setBefore whether it was set for them before the change too
   */
  record Place(Assignment assignment, Grade grade, boolean setBefore) {
    private boolean isSet() {
      return assignment.isFor(grade.student().group());
    }

    private boolean isGained() {
      return isSet() && !setBefore && !grade.excused();
    }

    private boolean isLeftBehind() {
      return !isSet() && grade.hasBegun() && !grade.excused();
    }
  }

  /** The excuses worth offering, from one student's places in the course's assignments. */
  static List<Excuse> among(List<Place> places) {
    List<Assignment> gained = those(places, Place::isGained);
    List<Assignment> done = those(places, place -> place.isLeftBehind() && place.grade().hasWork());
    return places.stream()
        .filter(place -> !place.grade().hasWork())
        .filter(
            place ->
                (place.isGained() && !done.isEmpty())
                    || (place.isLeftBehind() && !gained.isEmpty()))
        .map(
            place ->
                new Excuse(
                    place.assignment(),
                    place.grade().student(),
                    place.isSet() ? done : gained,
                    place.isSet()))
        .toList();
  }

  private static List<Assignment> those(List<Place> places, Predicate<Place> test) {
    return places.stream().filter(test).map(Place::assignment).toList();
  }

  /**
   * Stores and logs it. Call it inside the transaction that changes the group, after the change.
   */
  void give(Assignments assignments, ChangeLog log, Instructor author, String reason) {
    Assignment now = assignments.find(assignment.id()).orElseThrow();
    assignments.allow(now, now.ownTermsOf(student).withExcuse(true));
    log.record(now, student, author, Change.ofExcuse(true, reason));
  }
}
