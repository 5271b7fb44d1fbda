package shiftlab.part.worksheet;

import java.time.Instant;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Teaching;
import shiftlab.attempt.Attempt;
import shiftlab.attempt.Attempts;
import shiftlab.attempt.Edit;
import shiftlab.attempt.Receipt;
import shiftlab.attempt.ServedTask;
import shiftlab.attempt.StudentTasks;
import shiftlab.db.Database;
import shiftlab.db.Stored;
import shiftlab.grade.Change;
import shiftlab.grade.ChangeLog;
import shiftlab.marking.Marks;
import shiftlab.marking.typed.Reading;
import shiftlab.marking.typed.TypedSheet;
import shiftlab.part.HandIn;
import shiftlab.part.Submission;
import shiftlab.part.Work;
import shiftlab.security.Secrets;

/** Reads and marks a worksheet, and passes it to {@link HandIn}. */
public record SheetHandIn(
    WorksheetPart part,
    Database database,
    StudentTasks tasks,
    Attempts attempts,
    HandIn handIn,
    ChangeLog log) {

  /** A student's sheet, which arrived at that time. The edit's texts are the whole sheet. */
  public Receipt submit(Assignment assignment, Student student, Edit edit, Instant at) {
    ServedTask served = tasks.open(assignment, student);
    // Marked before the transaction, so that the transaction stays short.
    Work work = work(assignment, served, edit);
    return database.write(
        () ->
            handIn.submit(
                new Submission(assignment, student, part, at),
                edit,
                tasks.taskOf(assignment, student).equals(served)
                    ? work
                    : Work.refused(Receipt.Kind.TASK_CHANGED)));
  }

  /** A sheet that staff typed in from paper, as handed in at that time. */
  public Receipt enterPaper(
      Teaching at, Student student, Edit edit, Instant handedIn, String reason) {
    Assignment assignment = at.assignment();
    return database.write(
        () -> {
          Receipt receipt =
              handIn.submit(
                  new Submission(assignment, student, part, handedIn),
                  HandIn.Source.PAPER,
                  work(assignment, tasks.open(assignment, student), edit));
          if (receipt.kind() == Receipt.Kind.ACCEPTED) {
            log.record(
                assignment,
                student,
                at.instructor(),
                new Change(Change.Kind.PAPER, "", "", String.valueOf(receipt.attempt()), reason));
          }
          return receipt;
        });
  }

  /** What entering the sheet would come to. Nothing is stored. */
  Receipt tryPaper(Teaching at, Student student, Edit edit, Instant handedIn) {
    return database.trial(() -> enterPaper(at, student, edit, handedIn, ""));
  }

  /** Does nothing unless the attempt is from paper and still stands. */
  public void withdrawPaper(Teaching at, Student student, Attempt attempt, String reason) {
    database.change(
        () -> {
          if (attempts.withdraw(at.assignment(), attempt)) {
            log.record(
                at.assignment(),
                student,
                at.instructor(),
                new Change(Change.Kind.PAPER, "", String.valueOf(attempt.number()), "", reason));
          }
        });
  }

  private static Work work(Assignment assignment, ServedTask served, Edit edit) {
    if (!edit.isFor(served)) {
      return Work.refused(Receipt.Kind.TASK_CHANGED);
    }
    TypedSheet typed = TypedSheet.from(edit.texts());
    if (!(served.read(typed) instanceof Reading.Read read)) {
      return Work.refused(Receipt.Kind.UNREADABLE);
    }
    if (read.sheet().isBlank()) {
      return Work.refused(Receipt.Kind.BLANK);
    }
    // The fingerprint is of the values as they were read, so that "07" for "7" is no change.
    String fingerprint = Secrets.hash(served.key() + TypedSheet.of(read.sheet()).fields());
    return new Work(
        Receipt.Kind.ACCEPTED,
        fingerprint,
        served.variant(),
        MarkCopy.of(assignment.grading(), Marks.of(read.sheet())).text(),
        Stored.json(new HandedInSheets.Content(served.json(), typed.fields())));
  }
}
