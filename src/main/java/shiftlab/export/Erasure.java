package shiftlab.export;

import java.util.function.BooleanSupplier;
import shiftlab.account.Course;
import shiftlab.account.Student;
import shiftlab.app.Lab;
import shiftlab.db.AutomaticCopy;
import shiftlab.db.Database;

/** Deletes a student or a course, and leaves nothing of them in the database's files. */
public record Erasure(Lab lab) {
  /** Each student costs a scan of other courses' work, and those courses wait meanwhile. */
  private static final int STUDENTS_AT_ONCE = 50;

  /** Not while another connection is in a long read. A server then finishes it by itself. */
  public boolean isFinished() {
    return !lab.database().mayHoldDeletedData();
  }

  public void erase(Student student) {
    undoably(
        "student",
        student.id(),
        () -> lab.database().update("DELETE FROM student WHERE id = ?", student.id()));
  }

  public void erase(Course course) {
    undoably("course", course.id(), () -> delete(course));
  }

  private void undoably(String table, int id, Runnable deletion) {
    BooleanSupplier exists =
        () -> lab.database().count("SELECT count(*) FROM " + table + " WHERE id = ?", id) > 0;
    lab.backups().undoably(AutomaticCopy.Kind.BEFORE_ERASURE, lab.now(), exists, deletion);
    lab.database().emptyJournal();
  }

  /** The course's own row goes last, so an erasure that was cut short can be done again. */
  private void delete(Course course) {
    Database database = lab.database();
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
    lab.instructors().forgetUnusedFromPlatforms();
  }
}
