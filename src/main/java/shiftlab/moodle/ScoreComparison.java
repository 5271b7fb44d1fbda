package shiftlab.moodle;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.app.Lab;
import shiftlab.assignment.Assignment;
import shiftlab.moodle.Delivery.State;
import shiftlab.moodle.ScoreQueue.Change;

/**
 * Brings the queue into line with the grades. Nothing is queued at a hand-in or a mark, so no kind
 * of change and no kill can slip past it.
 */
record ScoreComparison(Lab lab) {
  /** What a platform's user stands for here. One who has been unlinked has no points. */
  record Standing(String userId, int studentId, boolean removed, @Nullable PlatformScore points) {
    /** What has to become of their cell, if anything. */
    Optional<Change> change(@Nullable Delivery cell, int restoredBelow) {
      return Optional.ofNullable(nextState(cell, restoredBelow))
          .map(state -> new Change(userId, studentId, state, points));
    }

    /** A newer line without a grade may be that of a student whom the backup lacks. */
    private boolean mayBeOlder(int restoredBelow) {
      return restoredBelow > 0 && (studentId < restoredBelow || points == null);
    }

    private @Nullable State nextState(@Nullable Delivery cell, int restoredBelow) {
      if (removed) {
        return cell == null || cell.wanted() == null ? null : State.HELD;
      }
      if (mayBeOlder(restoredBelow) && (cell == null || cell.state() == State.HELD)) {
        return State.UNCONFIRMED;
      }
      if (cell == null) {
        return points == null ? null : State.WAITING;
      }
      if (cell.state() != State.HELD && Objects.equals(points, cell.wanted())) {
        return cell.studentId() == studentId ? null : cell.state();
      }
      boolean neverTaken = cell.state() == State.REFUSED && cell.sentAt().toEpochMilli() == 0;
      return points == null && neverTaken ? State.CLEARED : State.WAITING;
    }
  }

  void compareAll() {
    ScoreQueue queue = new ScoreQueue(lab);
    for (Activity activity : new Activities(lab).takingGrades()) {
      queue.store(
          activity.id(),
          activity.assignmentId(),
          lab.database()
              .snapshot(
                  () ->
                      lab.assignments()
                          .find(activity.assignmentId())
                          .map(assignment -> changes(assignment, queue.of(activity)))
                          .orElse(List.of())));
    }
  }

  private List<Change> changes(Assignment assignment, List<Delivery> column) {
    Map<Integer, PlatformScore> grades = new HashMap<>();
    lab.grades()
        .of(assignment)
        .forEach(grade -> grades.put(grade.student().id(), PlatformScore.of(grade)));
    Set<Integer> enrolled =
        lab.students().enrolled(assignment.course().id()).stream()
            .map(Student::id)
            .collect(Collectors.toSet());
    Map<String, Delivery> unmatched = new HashMap<>();
    column.forEach(cell -> unmatched.put(cell.userId(), cell));
    int restoredBelow = new RestoredGrades(lab).restoredBelow(assignment);
    List<Change> changes = new ArrayList<>();
    for (LinkedStudents.Tie tie : new LinkedStudents(lab).in(assignment.course())) {
      int student = tie.studentId();
      new Standing(tie.userId(), student, !enrolled.contains(student), grades.get(student))
          .change(unmatched.remove(tie.userId()), restoredBelow)
          .ifPresent(changes::add);
    }
    for (Delivery cell : unmatched.values()) {
      new Standing(cell.userId(), cell.studentId(), false, null)
          .change(cell, restoredBelow)
          .ifPresent(changes::add);
    }
    return changes;
  }
}
