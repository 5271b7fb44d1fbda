package shiftlab.moodle;

import shiftlab.assignment.Assignment;
import shiftlab.assignment.Assignments;
import shiftlab.db.Database;
import shiftlab.grade.Grades;

/**
 * Holds grades back after a backup has been restored. A platform may have got newer grades since
 * the backup was made, and they may be all that is left of that work. So a grade that has not
 * changed since the restore is sent only if staff say so.
 */
record RestoredGrades(
    Database database,
    Assignments assignments,
    Grades grades,
    LinkedCourses linkedCourses,
    Activities activities,
    ScoreQueue queue) {
  /** Marks every present grade as coming from a backup. Call it inside a transaction. */
  void doubtAll() {
    int nextStudent = database.count("SELECT coalesce(max(id), 0) + 1 FROM student WHERE id > 0");
    assignments.all().stream()
        .filter(this::mayBeOnPlatform)
        .forEach(assignment -> setRestoredBelow(assignment, nextStudent));
    database.update("UPDATE lti_score SET state = 'HELD', wanted = ''");
  }

  /**
   * An assignment without an activity counts too, since its activity may have been opened only
   * after the backup was made.
   */
  private boolean mayBeOnPlatform(Assignment assignment) {
    return linkedCourses.of(assignment.course()).isPresent()
        && (!activities.of(assignment).isEmpty()
            || grades.of(assignment).stream().anyMatch(grade -> PlatformScore.of(grade) != null));
  }

  /**
   * The students whose id is below this came from the backup. It is 0 if no answer of the staff is
   * awaited.
   */
  int restoredBelow(Assignment assignment) {
    return database
        .find(
            "SELECT restored_below FROM assignment WHERE id = ?",
            row -> row.getInt("restored_below"),
            assignment.id())
        .orElse(0);
  }

  /** Whether any of the assignment's grades wait for the staff's answer. */
  boolean awaitAnswer(Assignment assignment) {
    return restoredBelow(assignment) > 0
        && database.count(
                "SELECT count(*) FROM lti_score WHERE assignment_id = ? AND state = 'UNCONFIRMED'",
                assignment.id())
            > 0;
  }

  /** The platform keeps what it has for each student, until their grade changes here. */
  void leave(Assignment assignment) {
    setRestoredBelow(assignment, 0);
  }

  /**
   * Sends every complete grade. With {@code clearOthers}, a student who has none here also loses
   * whatever the platform got after the backup.
   */
  void send(Assignment assignment, boolean clearOthers) {
    database.change(
        () -> {
          setRestoredBelow(assignment, 0);
          queue.sendAll(assignment, clearOthers);
        });
  }

  private void setRestoredBelow(Assignment assignment, int studentId) {
    database.update(
        "UPDATE assignment SET restored_below = ?1 WHERE id = ?2 AND restored_below <> ?1",
        studentId,
        assignment.id());
  }
}
