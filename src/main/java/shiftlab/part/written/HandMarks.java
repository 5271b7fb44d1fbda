package shiftlab.part.written;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Instructor;
import shiftlab.account.Student;
import shiftlab.app.Lab;
import shiftlab.assignment.Assignment;
import shiftlab.grade.Change;
import shiftlab.part.FurtherPart;

/** The marks that an instructor gives to written parts. Each change is logged. */
public record HandMarks(Lab lab, Assignment assignment, Instructor author) {

  /** The mark goes to this version of the answer, even if the student has changed it since. */
  public void mark(Student student, Answer answer, BigDecimal mark, String note) {
    Answers answers = lab.parts().answers();
    int question = answer.question();
    lab.database()
        .change(
            () -> {
              Answer stored =
                  answers.find(assignment, student, question, answer.attempt()).orElseThrow();
              String before = Change.plain(stored.mark());
              if (!before.equals(Change.plain(mark))
                  || !answers.text(assignment, stored).note().equals(note)) {
                answers.mark(assignment, stored, mark, note);
                String part = Question.partOf(question).id();
                String subject = question == Question.CONCLUSION ? part : part + "." + question;
                log(
                    student,
                    new Change(Change.Kind.MARK, subject, before, Change.plain(mark), note));
              }
            });
  }

  /** All of them, or none. */
  public void markAll(List<Queued> entries, BigDecimal mark, String note) {
    lab.database()
        .change(() -> entries.forEach(entry -> mark(entry.student(), entry.answer(), mark, note)));
  }

  /** A null mark takes the oral mark away, and the written answers count again. */
  public void markOrally(
      Student student, FurtherPart part, @Nullable BigDecimal mark, String reason) {
    lab.database()
        .change(
            () -> {
              String before = Change.plain(lab.parts().work(assignment, student).oralMark(part));
              if (!before.equals(Change.plain(mark))) {
                lab.parts().answers().markOrally(assignment, student, part, mark);
                log(
                    student,
                    new Change(
                        Change.Kind.MARK, part.id() + ".oral", before, Change.plain(mark), reason));
              }
            });
  }

  private void log(Student student, Change change) {
    lab.log().record(assignment, student, author, change);
  }
}
