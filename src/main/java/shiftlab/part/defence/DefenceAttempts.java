package shiftlab.part.defence;

import com.fasterxml.jackson.core.type.TypeReference;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.attempt.Attempt;
import shiftlab.attempt.Attempts;
import shiftlab.db.Database;
import shiftlab.db.Stored;

/**
 * The stored attempts at the defence. Unlike any other attempt, a go is stored when it starts and
 * rewritten with each answer, so that nothing has to happen when its time ends. Call the methods
 * that write inside a transaction.
 */
record DefenceAttempts(Database database, Attempts attempts) {
  private static final TypeReference<Content> CONTENT = new TypeReference<>() {};
  private static final String SELECT =
      "SELECT student_id, attempt, submitted_at, content FROM part_attempt JOIN part_content USING (assignment_id, student_id, part, attempt)"
          + " WHERE assignment_id = ? AND part = 'defence'";

  /** The stored form, whose components must keep their names. */
  private record Content(@Nullable Sitting sitting, @Nullable DeskMark desk) {}

  static boolean isFromDesk(Attempt attempt) {
    return attempt.fingerprint().equals("desk");
  }

  static boolean isFromHome(Attempt attempt) {
    return attempt.fingerprint().equals("home");
  }

  List<DefenceAttempt> of(Assignment assignment, Student student) {
    return database.list(
        SELECT + " AND student_id = ? ORDER BY attempt",
        DefenceAttempts::read,
        assignment.id(),
        student.id());
  }

  DefenceAttempt of(Assignment assignment, Attempt attempt) {
    Content content = attempts.content(assignment, attempt, CONTENT);
    return new DefenceAttempt(
        attempt.studentId(),
        attempt.number(),
        attempt.submittedAt(),
        content.sitting(),
        content.desk());
  }

  Optional<DefenceAttempt> last(Assignment assignment, Student student) {
    return database.find(
        SELECT + " AND student_id = ? ORDER BY attempt DESC LIMIT 1",
        DefenceAttempts::read,
        assignment.id(),
        student.id());
  }

  /** The number that the student's next attempt will get. */
  int next(Assignment assignment, Student student) {
    return last(assignment, student).map(DefenceAttempt::number).orElse(0) + 1;
  }

  /**
   * By the student's id, each student's last attempt among those that end at that time or later.
   */
  Map<Integer, DefenceAttempt> lastSince(Assignment assignment, Instant since) {
    return database
        .list(
            SELECT + " AND submitted_at >= ? ORDER BY attempt",
            DefenceAttempts::read,
            assignment.id(),
            since.toEpochMilli())
        .stream()
        .collect(
            Collectors.toMap(
                DefenceAttempt::studentId, attempt -> attempt, (earlier, later) -> later));
  }

  /** The ids of the students who have a mark from the desk. */
  Set<Integer> markedAtDesk(Assignment assignment) {
    return attempts.of(assignment, DefencePart.ID).stream()
        .filter(DefenceAttempts::isFromDesk)
        .map(Attempt::studentId)
        .collect(Collectors.toSet());
  }

  /** The ids of the students whose go in a room has not ended yet. */
  Set<Integer> runningAt(Assignment assignment, Instant now) {
    return Set.copyOf(
        database.list(
            "SELECT student_id FROM part_attempt WHERE assignment_id = ? AND part = 'defence' AND fingerprint = 'room' AND submitted_at > ?",
            row -> row.getInt("student_id"),
            assignment.id(),
            now.toEpochMilli()));
  }

  /** Stores the attempt in place of any with its number, and returns what it has earned. */
  @Nullable Outcome put(Assignment assignment, DefenceAttempt attempt) {
    Outcome outcome = attempt.outcome();
    remove(assignment, attempt);
    // No attempt here can repeat another, so the fingerprint is free to say where it took place.
    String fingerprint = attempt.desk() != null ? "desk" : attempt.isAtHome() ? "home" : "room";
    attempts.add(
        assignment,
        new Attempt(
            attempt.studentId(),
            DefencePart.ID,
            attempt.number(),
            attempt.at(),
            false,
            false,
            0,
            fingerprint,
            outcome == null ? "" : outcome.text()),
        Stored.json(new Content(attempt.sitting(), attempt.desk())));
    return outcome;
  }

  void remove(Assignment assignment, DefenceAttempt attempt) {
    attempts.remove(assignment, attempt.studentId(), DefencePart.ID, attempt.number());
  }

  private static DefenceAttempt read(ResultSet row) throws SQLException {
    Content content = Stored.parse(row.getString("content"), CONTENT);
    return new DefenceAttempt(
        row.getInt("student_id"),
        row.getInt("attempt"),
        Stored.instant(row, "submitted_at"),
        content.sitting(),
        content.desk());
  }
}
