package shiftlab.part.program;

import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Teaching;
import shiftlab.attempt.Attempt;
import shiftlab.attempt.Attempts;
import shiftlab.grade.Change;
import shiftlab.grade.ChangeLog;
import shiftlab.marking.Worth;

/** What staff say of a source that they have read. Each change is logged. */
record SourceMarks(Attempts attempts, ChangeLog log) {
  /**
   * Accepts the source, or limits the attempt to the given share. Nothing happens if the attempt
   * holds another source by now, since nobody has read that one.
   */
  void mark(Teaching at, Student student, Attempt read, @Nullable BigFraction given, String note) {
    Assignment assignment = at.assignment();
    attempts
        .database()
        .change(
            () -> {
              Attempt stored =
                  attempts
                      .find(assignment, student.id(), read.part(), read.number())
                      .filter(one -> one.fingerprint().equals(read.fingerprint()))
                      .orElse(null);
              if (stored == null) {
                return;
              }
              ProgramCredit before = ProgramCredit.of(stored);
              ProgramCredit after = before.read(given, note);
              if (!after.equals(before)) {
                attempts.setCredit(assignment, stored, after.text());
                Worth worth = assignment.grading().worth(read.part());
                log.record(
                    assignment,
                    student,
                    at.instructor(),
                    new Change(
                        Change.Kind.SOURCE,
                        read.part() + "." + read.number(),
                        Change.plain(worth.of(before.share())),
                        Change.plain(worth.of(after.share())),
                        note));
              }
            });
  }
}
