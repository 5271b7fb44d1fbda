package shiftlab.moodle;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.account.Students;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Assignments;
import shiftlab.db.Database;
import shiftlab.grade.Grade;
import shiftlab.grade.Grades;
import shiftlab.moodle.Activities.Activity;
import shiftlab.moodle.Delivery.State;
import shiftlab.moodle.ScoreQueue.Change;

/**
 * Compares the grades here with what the platforms were sent, and queues each difference. Nothing
 * is queued at a hand-in or a mark, so no kind of change is overlooked, and none is lost if the
 * server is killed.
 */
record ScoreComparison(
    Database database,
    Students students,
    Assignments assignments,
    Grades grades,
    LinkedStudents linkedStudents,
    Activities activities,
    ScoreQueue queue,
    RestoredGrades restored) {
  /** What is to be sent for a cell. Without points, the cell is to be cleared. */
  record Confirmed(@Nullable PlatformScore points, @Nullable Instant handedIn) {}

  /**
   * A platform's user with their student's present grade. A user who has been unlinked has no
   * points.
   */
  private record Standing(
      String userId, int studentId, boolean removed, @Nullable PlatformScore points) {
    /** What has to become of their cell, if anything. */
    Optional<Change> change(@Nullable Delivery cell, int restoredBelow) {
      return Optional.ofNullable(nextState(cell, restoredBelow))
          .map(state -> new Change(userId, studentId, state, points));
    }

    /**
     * Whether the platform may have a newer grade. That holds for a student from the backup, and
     * for a new one without a grade, whom the backup may lack.
     */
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
    for (Activity activity : activities.takingGrades()) {
      List<Change> changes = database.snapshot(() -> changes(activity));
      queue.store(activity.id(), activity.assignmentId(), changes);
    }
  }

  /** Call it before any request can change a grade. */
  void compareAfterRestore() {
    database.change(
        () -> {
          restored.doubtAll();
          compareAll();
        });
  }

  /**
   * Works a due grade out once more, so that what goes out is the latest. If it has changed, the
   * queue is updated and nothing is returned.
   */
  Optional<Confirmed> confirm(ScoreQueue.Due due) {
    Delivery cell = due.delivery();
    Assignment assignment = assignments.find(cell.assignmentId()).orElse(null);
    if (assignment == null) {
      return Optional.empty();
    }
    Optional<Student> student = students.find(assignment.course().id(), due.linkedStudent());
    Optional<Grade> grade =
        student.filter(one -> !one.removed()).map(one -> grades.of(assignment, one));
    PlatformScore points = grade.map(PlatformScore::of).orElse(null);
    Standing standing =
        new Standing(
            cell.userId(),
            student.map(Student::id).orElse(cell.studentId()),
            student.filter(Student::removed).isPresent(),
            points);
    Optional<Change> change = standing.change(cell, 0);
    if (change.isPresent()) {
      queue.store(cell.activityId(), assignment.id(), List.of(change.get()));
      return Optional.empty();
    }
    return Optional.of(
        new Confirmed(points, points == null ? null : handedIn(grade.orElseThrow())));
  }

  private List<Change> changes(Activity activity) {
    Assignment assignment = assignments.find(activity.assignmentId()).orElse(null);
    if (assignment == null) {
      return List.of();
    }
    Map<Integer, PlatformScore> scores = new HashMap<>();
    grades
        .of(assignment)
        .forEach(grade -> scores.put(grade.student().id(), PlatformScore.of(grade)));
    Set<Integer> enrolled =
        students.enrolled(assignment.course().id()).stream()
            .map(Student::id)
            .collect(Collectors.toSet());
    Map<String, Delivery> unmatched = new HashMap<>();
    queue.of(activity).forEach(cell -> unmatched.put(cell.userId(), cell));
    int restoredBelow = restored.restoredBelow(assignment);
    List<Change> changes = new ArrayList<>();
    for (Map.Entry<String, Integer> link :
        linkedStudents.byUser(assignment.course().id()).entrySet()) {
      int student = link.getValue();
      new Standing(link.getKey(), student, !enrolled.contains(student), scores.get(student))
          .change(unmatched.remove(link.getKey()), restoredBelow)
          .ifPresent(changes::add);
    }
    for (Delivery cell : unmatched.values()) {
      new Standing(cell.userId(), cell.studentId(), false, null)
          .change(cell, restoredBelow)
          .ifPresent(changes::add);
    }
    return changes;
  }

  /**
   * The time of the main part's attempt that counts, or without one that of the first attempt at
   * another part.
   */
  private static @Nullable Instant handedIn(Grade grade) {
    return Optional.ofNullable(grade.main().counted())
        .map(counted -> counted.attempt().submittedAt())
        .or(
            () ->
                grade.results().stream()
                    .skip(1)
                    .flatMap(result -> result.attempts().stream())
                    .map(one -> one.attempt().submittedAt())
                    .min(Comparator.naturalOrder()))
        .orElse(null);
  }
}
