package shiftlab.part.defence;

import com.fasterxml.jackson.core.type.TypeReference;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
import shiftlab.marking.Credit;
import shiftlab.part.CreditMarker;

/**
 * The attempts at the defence. Unlike any other, a go in a room is stored from its start and
 * rewritten with each answer, so that nothing has to happen at its end. Write inside a transaction.
 */
public final class DefenceAttempts {
  private static final TypeReference<Content> CONTENT = new TypeReference<>() {};
  private static final String SELECT =
      "SELECT student_id, attempt, submitted_at, content FROM part_attempt JOIN part_content USING (assignment_id, student_id, part, attempt)"
          + " WHERE assignment_id = ? AND part = 'defence'";

  private final Database database;
  private final Attempts attempts;

  private record Content(@Nullable Sitting sitting, @Nullable DeskMark desk) {}

  /** It has either a sitting, which ends at that time, or a mark that was given then. */
  public record Entry(
      int studentId, int number, Instant at, @Nullable Sitting sitting, @Nullable DeskMark desk) {
    public boolean runsAt(Instant now) {
      return sitting != null && at.isAfter(now);
    }

    public Entry with(Sitting next, Instant end) {
      return new Entry(studentId, number, end, next, null);
    }

    public Entry endingAt(Instant end) {
      return new Entry(studentId, number, end, sitting, desk);
    }

    public @Nullable Credit credit() {
      return desk != null ? desk.credit() : Objects.requireNonNull(sitting).credit();
    }
  }

  public DefenceAttempts(Database database) {
    this.database = database;
    attempts = new Attempts(database);
  }

  static boolean isFromDesk(Attempt attempt) {
    return attempt.fingerprint().equals("desk");
  }

  public List<Entry> of(Assignment assignment, Student student) {
    return database.list(
        SELECT + " AND student_id = ? ORDER BY attempt",
        DefenceAttempts::read,
        assignment.id(),
        student.id());
  }

  public Entry of(Assignment assignment, Attempt attempt) {
    Content content = attempts.content(assignment, attempt, CONTENT);
    return new Entry(
        attempt.studentId(),
        attempt.number(),
        attempt.submittedAt(),
        content.sitting(),
        content.desk());
  }

  public Optional<Entry> last(Assignment assignment, Student student) {
    return database.find(
        SELECT + " AND student_id = ? ORDER BY attempt DESC LIMIT 1",
        DefenceAttempts::read,
        assignment.id(),
        student.id());
  }

  /** Each student's last attempt, if it ends no earlier than that. */
  public Map<Integer, Entry> lastSince(Assignment assignment, Instant since) {
    return database
        .list(
            SELECT + " AND submitted_at >= ? ORDER BY attempt",
            DefenceAttempts::read,
            assignment.id(),
            since.toEpochMilli())
        .stream()
        .collect(Collectors.toMap(Entry::studentId, entry -> entry, (earlier, later) -> later));
  }

  /** The ids of the students who have a mark from the desk. */
  public Set<Integer> markedAtDesk(Assignment assignment) {
    return attempts.of(assignment, DefencePart.ID).stream()
        .filter(DefenceAttempts::isFromDesk)
        .map(Attempt::studentId)
        .collect(Collectors.toSet());
  }

  /** The ids of the students whose go has not ended yet. */
  public Set<Integer> runningAt(Assignment assignment, Instant now) {
    return Set.copyOf(
        database.list(
            "SELECT student_id FROM part_attempt WHERE assignment_id = ? AND part = 'defence' AND fingerprint = 'room' AND submitted_at > ?",
            row -> row.getInt("student_id"),
            assignment.id(),
            now.toEpochMilli()));
  }

  /**
   * In place of the attempt with that number, if there is one. Returns the credit that it stored.
   */
  public @Nullable Credit put(Assignment assignment, Entry entry) {
    Credit credit = entry.credit();
    remove(assignment, entry);
    // No go repeats another, so the fingerprint only says where it took place.
    attempts.add(
        assignment,
        new Attempt(
            entry.studentId(),
            DefencePart.ID,
            entry.number(),
            entry.at(),
            false,
            false,
            0,
            entry.desk() == null ? "room" : "desk",
            credit == null ? "" : CreditMarker.text(credit)),
        Stored.json(new Content(entry.sitting(), entry.desk())));
    return credit;
  }

  public void remove(Assignment assignment, Entry entry) {
    attempts.remove(assignment, entry.studentId(), DefencePart.ID, entry.number());
  }

  private static Entry read(ResultSet row) throws SQLException {
    Content content = Stored.parse(row.getString("content"), CONTENT);
    return new Entry(
        row.getInt("student_id"),
        row.getInt("attempt"),
        Stored.instant(row, "submitted_at"),
        content.sitting(),
        content.desk());
  }
}
