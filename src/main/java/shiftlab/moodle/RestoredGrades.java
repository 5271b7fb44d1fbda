package shiftlab.moodle;

import shiftlab.app.Lab;
import shiftlab.assignment.Assignment;
import shiftlab.db.Database;

/**
 * A platform may have got newer grades since a backup was made, and they may be all that is left of
 * that work. So after a restore, the grades that have not changed since wait for the staff's word.
 */
public record RestoredGrades(Lab lab) {
  /** Call it before any request can change a grade. */
  void doubtIfRestored() {
    if (!lab.folder().wasRestored()) {
      return;
    }
    Database database = lab.database();
    database.change(
        () -> {
          int nextStudent = database.count("SELECT coalesce(max(id), 0) + 1 FROM student");
          for (Assignment assignment : lab.assignments().all()) {
            if (mayBeOnPlatform(assignment)) {
              setRestoredBelow(assignment, nextStudent);
            }
          }
          database.update("UPDATE lti_score SET state = 'HELD', wanted = ''");
          new ScoreComparison(lab).compareAll();
        });
    lab.folder().forgetRestore();
  }

  /** Its activity may have been opened only after the backup was made. */
  private boolean mayBeOnPlatform(Assignment assignment) {
    return new LinkedCourses(lab).of(assignment.course()).isPresent()
        && (!new Activities(lab).of(assignment).isEmpty()
            || lab.grades().of(assignment).stream()
                .anyMatch(grade -> PlatformScore.of(grade) != null));
  }

  /** Students with a lower id came from the backup. It is 0 unless an answer is awaited. */
  int restoredBelow(Assignment assignment) {
    return lab.database()
        .find(
            "SELECT restored_below FROM assignment WHERE id = ?",
            row -> row.getInt(1),
            assignment.id())
        .orElse(0);
  }

  /** Whether there is a cell to ask about. */
  public boolean needQuestion(Assignment assignment) {
    return restoredBelow(assignment) > 0
        && lab.database()
                .count(
                    "SELECT count(*) FROM lti_score WHERE assignment_id = ? AND state = 'UNCONFIRMED'",
                    assignment.id())
            > 0;
  }

  /** The platform keeps what it has for each student, until their grade changes here. */
  public void leave(Assignment assignment) {
    setRestoredBelow(assignment, 0);
  }

  /**
   * Sends every complete grade. With {@code clearOthers}, a student who has none here also loses
   * whatever the platform got after the backup.
   */
  public void send(Assignment assignment, boolean clearOthers) {
    lab.database()
        .change(
            () -> {
              setRestoredBelow(assignment, 0);
              new ScoreQueue(lab).sendAll(assignment, clearOthers);
            });
  }

  private void setRestoredBelow(Assignment assignment, int studentId) {
    lab.database()
        .update(
            "UPDATE assignment SET restored_below = ?1 WHERE id = ?2 AND restored_below <> ?1",
            studentId,
            assignment.id());
  }
}
