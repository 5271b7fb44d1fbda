package shiftlab.part;

import java.util.List;
import java.util.Optional;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.attempt.Attempt;
import shiftlab.attempt.Attempts;
import shiftlab.attempt.Draft;
import shiftlab.attempt.Drafts;
import shiftlab.attempt.Edit;
import shiftlab.attempt.Receipt;
import shiftlab.attempt.Receipt.Kind;
import shiftlab.attempt.ServedTask;
import shiftlab.attempt.StudentTasks;
import shiftlab.db.Database;

/**
 * Saves drafts and stores attempts, at any part. Each call is one transaction, and {@link
 * Admission} decides what becomes an attempt.
 */
public record HandIn(Database database, StudentTasks tasks, Drafts drafts, Attempts attempts) {

  /** Where work comes from. */
  public enum Source {
    /** A page that is up to date, so whatever it sends is meant. */
    PAGE,
    /** A request that may be an old one sent again. */
    ECHO,
    /** Staff, whom neither the closing time nor the limit of attempts holds back. */
    PAPER
  }

  /** Fixes the student's task, and whatever else the part deals out. */
  public ServedTask open(Assignment assignment, Student student, Part part) {
    ServedTask task = tasks.open(assignment, student);
    part.open(assignment, student);
    return task;
  }

  public Draft draft(Submission sent) {
    return drafts.of(sent.assignment(), sent.student(), sent.part().id());
  }

  public Receipt save(Submission sent, Edit edit) {
    return database.write(() -> save(sent, draft(sent), edit));
  }

  private Receipt save(Submission sent, Draft before, Edit edit) {
    Kind kind = Kind.SAVED;
    if (!sent.isInTime()) {
      kind = Kind.CLOSED;
    } else if (!edit.isFor(open(sent.assignment(), sent.student(), sent.part()))) {
      kind = Kind.TASK_CHANGED;
    } else if (before.conflictsWith(edit)) {
      kind = Kind.CONFLICT;
    }
    Draft after = kind == Kind.SAVED ? before.with(edit) : before;
    if (!after.equals(before)) {
      drafts.put(sent.assignment(), sent.student(), sent.part().id(), after);
    }
    return new Receipt(kind, 0, after.revision());
  }

  /** Saves the draft, and hands in the work that was read from it. */
  public Receipt submit(Submission sent, Edit edit, Work work) {
    return database.write(
        () -> {
          Draft before = draft(sent);
          Receipt saved = save(sent, before, edit);
          Source source =
              saved.kind() == Kind.SAVED && !before.hasOvertaken(edit) ? Source.PAGE : Source.ECHO;
          Receipt receipt = store(sent, source, saved.kind(), work);
          return new Receipt(receipt.kind(), receipt.attempt(), saved.revision());
        });
  }

  /** Hands work in, and leaves any draft alone. */
  public Receipt submit(Submission sent, Source source, Work work) {
    return database.write(
        () ->
            store(
                sent,
                source,
                source == Source.PAPER || sent.isInTime() ? Kind.SAVED : Kind.CLOSED,
                work));
  }

  /**
   * The receipt that work with this fingerprint would get whatever it holds, if it repeats an
   * attempt or cannot be taken. It spares a costly check.
   */
  public Optional<Receipt> obstacleTo(Submission sent, String fingerprint) {
    return Optional.of(
            admission(sent, Source.ECHO)
                .decide(sent.isInTime() ? Kind.SAVED : Kind.CLOSED, fingerprint, Kind.ACCEPTED))
        .filter(receipt -> receipt.kind() != Kind.ACCEPTED);
  }

  /** The number that the student's next attempt would get. */
  public int next(Submission sent) {
    return history(sent).size() + 1;
  }

  private Receipt store(Submission sent, Source source, Kind arrival, Work work) {
    Receipt receipt = admission(sent, source).decide(arrival, work.fingerprint(), work.reading());
    if (receipt.kind() == Kind.ACCEPTED) {
      open(sent.assignment(), sent.student(), sent.part());
      attempts.add(
          sent.assignment(),
          new Attempt(
              sent.student().id(),
              sent.part().id(),
              receipt.attempt(),
              sent.at(),
              source == Source.PAPER,
              false,
              work.variant(),
              work.fingerprint(),
              work.credit()),
          work.content());
    }
    return receipt;
  }

  private Admission admission(Submission sent, Source source) {
    return new Admission(sent, source, history(sent));
  }

  private List<Attempt> history(Submission sent) {
    return attempts.history(sent.assignment(), sent.student(), sent.part().id());
  }
}
