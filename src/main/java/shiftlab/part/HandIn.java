package shiftlab.part;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.attempt.Edit;
import shiftlab.attempt.Outcome;
import shiftlab.attempt.Outcome.Kind;
import shiftlab.attempt.ServedTask;
import shiftlab.attempt.StudentTasks;
import shiftlab.attempt.Work;
import shiftlab.db.Database;
import shiftlab.part.Admission.Source;
import shiftlab.part.worksheet.HandedInSheets;
import shiftlab.part.worksheet.HandedInSheets.Prepared;

/** Reads, marks and stores the worksheets that {@link Admission} lets in. */
public final class HandIn {
  private final Database database;
  private final StudentTasks works;
  private final HandedInSheets submissions;
  private final Clock clock;

  public HandIn(Database database, StudentTasks works, HandedInSheets submissions, Clock clock) {
    this.database = database;
    this.works = works;
    this.submissions = submissions;
    this.clock = clock;
  }

  /** For work that arrived at that moment: no wait since then may make it late. */
  public HandIn asOf(Instant arrival) {
    return new HandIn(database, works, submissions, Clock.fixed(arrival, ZoneOffset.UTC));
  }

  public Outcome save(Assignment assignment, Student student, Edit edit) {
    Instant now = clock.instant();
    return database.write(
        () -> works.save(assignment, student, works.open(assignment, student), edit, now));
  }

  public Outcome submit(Assignment assignment, Student student, Edit edit) {
    Instant now = clock.instant();
    ServedTask served = works.open(assignment, student).served();
    Prepared sheet = Prepared.of(assignment, served, edit.typed());
    return database.write(
        () -> {
          Work work = works.open(assignment, student);
          if (!work.served().equals(served) || edit.isForAnotherTask(work)) {
            return Outcome.of(Kind.TASK_CHANGED, work);
          }
          Outcome saved = works.save(assignment, student, work, edit, now);
          Source source =
              saved.kind() == Kind.SAVED && !work.hasOvertaken(edit) ? Source.PAGE : Source.ECHO;
          return admit(assignment, student, sheet, now, source, saved);
        });
  }

  /**
   * Takes a sheet that staff typed in from paper, as handed in at that time. Neither the closing
   * time nor the limit of attempts holds staff back, and the student's draft is left alone.
   */
  public Outcome enterFromPaper(
      Assignment assignment, Student student, Edit edit, Instant handedIn) {
    return database.write(
        () -> {
          Work work = works.open(assignment, student);
          if (edit.isForAnotherTask(work)) {
            return Outcome.of(Kind.TASK_CHANGED, work);
          }
          Prepared sheet = Prepared.of(assignment, work.served(), edit.typed());
          return admit(
              assignment, student, sheet, handedIn, Source.PAPER, Outcome.of(Kind.SAVED, work));
        });
  }

  private Outcome admit(
      Assignment assignment,
      Student student,
      Prepared sheet,
      Instant at,
      Source source,
      Outcome saved) {
    Admission.Decision decision =
        new Admission(assignment, student, null, submissions.history(assignment, student))
            .decide(at, sheet.fingerprint(), source, saved.kind(), sheet.reading());
    if (decision.kind() == Kind.ACCEPTED) {
      submissions.add(assignment, student, decision.attempt(), at, source == Source.PAPER, sheet);
    }
    return new Outcome(decision.kind(), saved.work(), decision.attempt());
  }
}
