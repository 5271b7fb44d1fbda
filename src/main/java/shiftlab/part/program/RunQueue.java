package shiftlab.part.program;

import com.fasterxml.jackson.core.type.TypeReference;
import java.time.Instant;
import java.util.List;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.attempt.Attempt;
import shiftlab.attempt.Attempts;
import shiftlab.db.Database;
import shiftlab.db.Stored;
import shiftlab.part.Submission;

/**
 * The programs that wait to be run, in the order of their arrival, and the {@link Trial}s. A
 * hand-in waits as an attempt, so that it is counted, timed, merged and exported like any other.
 */
record RunQueue(Database database, Attempts attempts) {
  private static final TypeReference<Trial> TRIAL = new TypeReference<>() {};
  private static final String OWN = " WHERE assignment_id = ? AND student_id = ? AND part = ?";
  private static final String QUEUE =
      "(SELECT rowid AS id, FALSE AS on_sample, submitted_at AS at, assignment_id, student_id, part, attempt FROM part_attempt INDEXED BY waiting_attempts WHERE credit = 'waiting'"
          + " UNION ALL SELECT rowid, TRUE, sent_at, assignment_id, student_id, part, 0 FROM program_trial INDEXED BY waiting_trials WHERE waiting)"
          + " ORDER BY at, on_sample, id";

  /**
   * One waiting program. Its row tells it from any other, even after a merger has given it another
   * student and number. The number of a trial is 0.
   */
  record Job(long row, long at, int assignmentId, int studentId, String part, int attempt) {
    boolean isSame(Job other) {
      return row == other.row && at == other.at && (attempt == 0) == (other.attempt == 0);
    }
  }

  record Kept(Trial trial, boolean onSample, Instant sentAt, boolean waiting) {}

  List<Job> jobs() {
    return database.list(
        "SELECT id, at, assignment_id, student_id, part, attempt FROM " + QUEUE,
        row ->
            new Job(
                row.getLong(1),
                row.getLong(2),
                row.getInt(3),
                row.getInt(4),
                row.getString(5),
                row.getInt(6)));
  }

  /** From 1, which is being run. It is 0 for a program that is not waiting. */
  int placeOf(Submission whose, int attempt) {
    return 1
        + jobs().stream()
            .map(
                job ->
                    job.assignmentId() == whose.assignment().id()
                        && job.studentId() == whose.student().id()
                        && job.part().equals(whose.part().id())
                        && job.attempt() == attempt)
            .toList()
            .indexOf(true);
  }

  void retryStalled() {
    change("stalled", "waiting");
  }

  /** For a server that runs no programs. Staff can then read the hand-ins instead. */
  void stallAll() {
    if (!jobs().isEmpty()) {
      change("waiting", "stalled");
      database.update("UPDATE program_trial SET waiting = FALSE WHERE waiting");
    }
  }

  private void change(String from, String to) {
    String those = " WHERE credit = '" + from + "'";
    // A write makes Moodle's grades be compared, so there is none without need.
    if (database.count("SELECT count(*) FROM part_attempt" + those) > 0) {
      database.update("UPDATE part_attempt SET credit = '" + to + "'" + those);
    }
  }

  /** The latest first. */
  List<Kept> trials(Assignment assignment, int studentId, String part) {
    return database.list(
        "SELECT content, on_sample, sent_at, waiting FROM program_trial"
            + OWN
            + " ORDER BY sent_at DESC, on_sample DESC",
        row ->
            new Kept(
                Stored.parse(row.getString("content"), TRIAL),
                row.getBoolean("on_sample"),
                Stored.instant(row, "sent_at"),
                row.getBoolean("waiting")),
        assignment.id(),
        studentId,
        part);
  }

  /** Whether the server has returned a hand-in. One that the student took back needs no telling. */
  boolean hasReturned(Assignment assignment, Student student, String part) {
    return database.count(
            "SELECT count(*) FROM program_trial"
                + OWN
                + " AND NOT on_sample AND content ->> '$.run.ran' IS NOT NULL",
            assignment.id(),
            student.id(),
            part)
        > 0;
  }

  void keep(Assignment assignment, int studentId, String part, Kept kept) {
    database.update(
        "INSERT INTO program_trial (assignment_id, student_id, part, on_sample, sent_at, waiting, content) VALUES (?, ?, ?, ?, ?, ?, ?)"
            + " ON CONFLICT DO UPDATE SET sent_at = excluded.sent_at, waiting = excluded.waiting, content = excluded.content",
        assignment.id(),
        studentId,
        part,
        kept.onSample(),
        kept.sentAt().toEpochMilli(),
        kept.waiting(),
        Stored.json(kept.trial()));
  }

  /** Forgets the trials that a hand-in of that time has outdated. */
  void forgetUpTo(Assignment assignment, int studentId, String part, Instant handedIn) {
    database.update(
        "DELETE FROM program_trial" + OWN + " AND sent_at <= ?",
        assignment.id(),
        studentId,
        part,
        handedIn.toEpochMilli());
  }

  /** Gives the attempt back, and keeps its program as a trial. Call it inside a transaction. */
  void handBack(Assignment assignment, Student student, Attempt attempt, Trial trial) {
    attempts.remove(assignment, student.id(), attempt.part(), attempt.number());
    attempts.renumber(assignment, attempts.history(assignment, student, attempt.part()), student);
    keep(
        assignment,
        student.id(),
        attempt.part(),
        new Kept(trial, false, attempt.submittedAt(), false));
  }
}
