package shiftlab.attempt;

import com.fasterxml.jackson.core.type.TypeReference;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.db.Database;
import shiftlab.db.Stored;

/** The stored attempts at every part. Withdrawn ones are left out, except by {@link #history}. */
public record Attempts(Database database) {
  private static final String SELECT =
      "SELECT student_id, part, attempt, submitted_at, on_paper, withdrawn, variant, fingerprint, credit FROM part_attempt WHERE assignment_id = ?";
  private static final String STANDING = " AND NOT withdrawn ORDER BY student_id, part, attempt";
  private static final String ONE =
      " WHERE assignment_id = ? AND student_id = ? AND part = ? AND attempt = ?";
  private static final List<String> TABLES = List.of("part_attempt", "part_content");

  public List<Attempt> of(Assignment assignment) {
    return database.list(SELECT + STANDING, Attempts::read, assignment.id());
  }

  public List<Attempt> of(Assignment assignment, String part) {
    return database.list(
        SELECT + " AND part = ?" + STANDING, Attempts::read, assignment.id(), part);
  }

  public List<Attempt> of(Assignment assignment, Student student) {
    return database.list(
        SELECT + " AND student_id = ?" + STANDING, Attempts::read, assignment.id(), student.id());
  }

  public List<Attempt> of(Assignment assignment, Student student, String part) {
    return history(assignment, student, part).stream().filter(one -> !one.withdrawn()).toList();
  }

  /** By number, with the withdrawn ones. */
  public List<Attempt> history(Assignment assignment, Student student, String part) {
    return database.list(
        SELECT + " AND student_id = ? AND part = ? ORDER BY attempt",
        Attempts::read,
        assignment.id(),
        student.id(),
        part);
  }

  public Optional<Attempt> find(Assignment assignment, int studentId, String part, int number) {
    return database.find(
        SELECT + " AND student_id = ? AND part = ? AND attempt = ?" + STANDING,
        Attempts::read,
        assignment.id(),
        studentId,
        part,
        number);
  }

  /** Whether any student has handed this part in. */
  public boolean any(Assignment assignment, String part) {
    return database
        .find(SELECT + " AND part = ?" + STANDING + " LIMIT 1", row -> true, assignment.id(), part)
        .isPresent();
  }

  /** What was handed in, read back from the JSON that its part stored. */
  public <T> T content(Assignment assignment, Attempt attempt, TypeReference<T> type) {
    return database
        .find(
            "SELECT content FROM part_content" + ONE,
            row -> Stored.parse(row.getString("content"), type),
            assignment.id(),
            attempt.studentId(),
            attempt.part(),
            attempt.number())
        .orElseThrow();
  }

  /** That JSON itself for each of a student's attempts at a part, by the attempt's number. */
  public Map<Integer, String> contentsJson(Assignment assignment, Student student, String part) {
    return database.byId(
        "SELECT attempt, content FROM part_content WHERE assignment_id = ? AND student_id = ? AND part = ?",
        row -> row.getString(2),
        assignment.id(),
        student.id(),
        part);
  }

  /**
   * Call it inside a transaction. The content is null for a part that keeps it in a table of its
   * own.
   */
  public void add(Assignment assignment, Attempt attempt, @Nullable String content) {
    database.update(
        "INSERT INTO part_attempt (assignment_id, student_id, part, attempt, submitted_at, on_paper, variant, fingerprint, credit) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
        assignment.id(),
        attempt.studentId(),
        attempt.part(),
        attempt.number(),
        attempt.submittedAt().toEpochMilli(),
        attempt.onPaper(),
        attempt.variant(),
        attempt.fingerprint(),
        attempt.credit());
    if (content != null) {
      database.update(
          "INSERT INTO part_content (assignment_id, student_id, part, attempt, content) VALUES (?, ?, ?, ?, ?)",
          assignment.id(),
          attempt.studentId(),
          attempt.part(),
          attempt.number(),
          content);
    }
  }

  public void setCredit(Assignment assignment, Attempt attempt, String credit) {
    set("part_attempt", "credit", credit, assignment, attempt);
  }

  public void setContent(Assignment assignment, Attempt attempt, String content) {
    set("part_content", "content", content, assignment, attempt);
  }

  /** For work that has changed, and is still the same attempt. */
  public void setFingerprint(Assignment assignment, Attempt attempt, String fingerprint) {
    set("part_attempt", "fingerprint", fingerprint, assignment, attempt);
  }

  private void set(
      String table, String column, String value, Assignment assignment, Attempt attempt) {
    database.update(
        "UPDATE " + table + " SET " + column + " = ?" + ONE,
        value,
        assignment.id(),
        attempt.studentId(),
        attempt.part(),
        attempt.number());
  }

  /** Returns whether it was an entry from paper that still stood. Its number is not used again. */
  public boolean withdraw(Assignment assignment, Attempt attempt) {
    return database.update(
            "UPDATE part_attempt SET withdrawn = TRUE" + ONE + " AND on_paper AND NOT withdrawn",
            assignment.id(),
            attempt.studentId(),
            attempt.part(),
            attempt.number())
        > 0;
  }

  /** Attempts are numbered without gaps, so {@link #renumber} any that follow it. */
  public void remove(Assignment assignment, int studentId, String part, int number) {
    TABLES.forEach(
        table ->
            database.update(
                "DELETE FROM " + table + ONE, assignment.id(), studentId, part, number));
  }

  /**
   * Gives these attempts at one part to a student, numbered from 1. They must include all of that
   * student's own.
   */
  public void renumber(Assignment assignment, List<Attempt> attempts, Student owner) {
    for (String table : TABLES) {
      // By way of negative numbers, so that no two rows have one key meanwhile.
      for (int i = 0; i < attempts.size(); i++) {
        Attempt old = attempts.get(i);
        database.update(
            "UPDATE " + table + " SET student_id = ?, attempt = ?" + ONE,
            owner.id(),
            -(i + 1),
            assignment.id(),
            old.studentId(),
            old.part(),
            old.number());
      }
      database.update(
          "UPDATE "
              + table
              + " SET attempt = -attempt WHERE assignment_id = ? AND student_id = ? AND attempt < 0",
          assignment.id(),
          owner.id());
    }
  }

  /**
   * A large course has tens of thousands of these, so columns go by place and each part's id is
   * held once.
   */
  private static Attempt read(ResultSet row) throws SQLException {
    return new Attempt(
        row.getInt(1),
        row.getString(2).intern(),
        row.getInt(3),
        Instant.ofEpochMilli(row.getLong(4)),
        row.getBoolean(5),
        row.getBoolean(6),
        row.getInt(7),
        row.getString(8),
        row.getString(9));
  }
}
