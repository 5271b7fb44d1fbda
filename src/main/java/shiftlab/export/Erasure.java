package shiftlab.export;

import java.time.Clock;
import java.util.function.BooleanSupplier;
import shiftlab.account.Course;
import shiftlab.account.Instructors;
import shiftlab.account.Student;
import shiftlab.db.AutomaticCopy;
import shiftlab.db.Database;

/** Deletes a student or a course, and leaves nothing of them in the database's files. */
public record Erasure(Database database, Instructors instructors, Clock clock) {
  /** Each student costs a scan of other courses' work, and those courses wait meanwhile. */
  private static final int STUDENTS_AT_ONCE = 50;

  /**
   * Whether the erased data has left the files. It stays while another connection is in a long
   * read, and a running server then removes it later.
   */
  public boolean isFinished() {
    return !database.mayHoldDeletedData();
  }

  public void erase(Student student) {
    undoably(
        "student",
        student.id(),
        () -> database.update("DELETE FROM student WHERE id = ?", student.id()));
  }

  public void erase(Course course) {
    undoably("course", course.id(), () -> delete(course));
  }

  private void undoably(String table, int id, Runnable deletion) {
    BooleanSupplier exists =
        () -> database.count("SELECT count(*) FROM " + table + " WHERE id = ?", id) > 0;
    database
        .backups()
        .undoably(AutomaticCopy.Kind.BEFORE_ERASURE, clock.instant(), exists, deletion);
    database.emptyJournal();
  }

  /** The course's own row goes last, so an erasure that was cut short can be done again. */
  private void delete(Course course) {

    database.update("DELETE FROM assignment WHERE course_id = ?", course.id());
    int deleted;
    do {
      deleted =
          database.update(
              "DELETE FROM student WHERE id IN (SELECT id FROM student WHERE course_id = ? LIMIT ?)",
              course.id(),
              STUDENTS_AT_ONCE);
    } while (deleted > 0);
    database.update("DELETE FROM course WHERE id = ?", course.id());
    instructors.forgetUnusedFromPlatforms();
  }
}
