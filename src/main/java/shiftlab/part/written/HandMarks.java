package shiftlab.part.written;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Teaching;
import shiftlab.db.Database;
import shiftlab.grade.Change;
import shiftlab.grade.ChangeLog;

/** The marks that staff give to written parts. Each change is logged. */
public final class HandMarks {
  private final Database database;
  private final ChangeLog log;
  private final Answers answers;

  public HandMarks(Database database, ChangeLog log) {
    this.database = database;
    this.log = log;
    answers = new Answers(database);
  }

  /**
   * The mark goes to the version that came with that attempt, even if the student has changed the
   * answer since.
   */
  public void mark(
      Teaching at, Student student, int question, int attempt, BigDecimal mark, String note) {
    database.change(
        () -> {
          Answer stored = answers.find(at.assignment(), student, question, attempt).orElseThrow();
          String before = Change.plain(stored.mark());
          if (!before.equals(Change.plain(mark))
              || !answers.text(at.assignment(), stored).note().equals(note)) {
            answers.mark(at.assignment(), stored, mark, note);
            String subject =
                Question.partOf(question) + (question == Question.CONCLUSION ? "" : "." + question);
            log(
                at,
                student,
                new Change(Change.Kind.MARK, subject, before, Change.plain(mark), note));
          }
        });
  }

  /** Null where the student has none in that part. */
  public @Nullable BigDecimal oralMark(Assignment assignment, Student student, String part) {
    return answers.work(assignment, student, part).oralMark();
  }

  /** A null mark takes the oral mark away, and the written answers count again. */
  public void markOrally(
      Teaching at, Student student, String part, @Nullable BigDecimal mark, String reason) {
    database.change(
        () -> {
          String before = Change.plain(oralMark(at.assignment(), student, part));
          if (!before.equals(Change.plain(mark))) {
            answers.markOrally(at.assignment(), student, part, mark);
            log(
                at,
                student,
                new Change(Change.Kind.MARK, part + ".oral", before, Change.plain(mark), reason));
          }
        });
  }

  private void log(Teaching at, Student student, Change change) {
    log.record(at.assignment(), student, at.instructor(), change);
  }
}
