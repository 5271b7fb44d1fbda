package shiftlab.grade;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Instructor;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.db.Database;
import shiftlab.db.Stored;
import shiftlab.marking.Worth;

/** Who changed what, when and why. Record a change in the transaction that makes it. */
public record ChangeLog(Database database, Clock clock) {
  private static final String SELECT =
      "SELECT change_log.*, instructor.name AS author, student.name AS student FROM change_log"
          + " JOIN instructor ON instructor.id = instructor_id LEFT JOIN student ON student.id = student_id WHERE assignment_id = ?";
  private static final String NEWEST_FIRST = " ORDER BY change_log.id DESC";

  /**
   * A change with its author.
   *
   * @param student null where the change is not one student's
   * @param ofWeight for an override, what a unit of weight was worth when it was made; null in
   *     entries of early versions
   */
  public record Entry(
      Instant at,
      String author,
      @Nullable Integer studentId,
      @Nullable String student,
      Change change,
      @Nullable Worth ofWeight) {}

  public void record(
      Assignment assignment, @Nullable Student student, Instructor author, Change change) {
    add(assignment, student, author.id(), change);
  }

  /** Sets the new value of an entry that was made before its outcome was known. */
  public void complete(int id, String after) {
    database.update("UPDATE change_log SET new_value = ? WHERE id = ?", after, id);
  }

  /** Like {@link #record}, for an author who is known only by id. Returns the entry's id. */
  public int add(Assignment assignment, @Nullable Student student, int authorId, Change change) {
    return database.insert(
        "INSERT INTO change_log (assignment_id, student_id, instructor_id, changed_at, kind, subject, old_value, new_value, reason, points_per_weight) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
        assignment.id(),
        student == null ? null : student.id(),
        authorId,
        clock.millis(),
        change.kind().name(),
        change.subject(),
        change.before(),
        change.after(),
        change.reason(),
        change.kind() == Change.Kind.OVERRIDE
            ? Stored.text(assignment.grading().worth(1).exact())
            : null);
  }

  public List<Entry> of(Assignment assignment) {
    return database.list(SELECT + NEWEST_FIRST, ChangeLog::read, assignment.id());
  }

  /** The student's own entries, and those that are no one student's. */
  public List<Entry> of(Assignment assignment, Student student) {
    return database.list(
        SELECT + " AND (student_id = ? OR student_id IS NULL)" + NEWEST_FIRST,
        ChangeLog::read,
        assignment.id(),
        student.id());
  }

  /** Only this student's entries. For a null student, only those that are no one student's. */
  public List<Entry> only(Assignment assignment, @Nullable Student student) {
    return student == null
        ? database.list(
            SELECT + " AND student_id IS NULL" + NEWEST_FIRST, ChangeLog::read, assignment.id())
        : database.list(
            SELECT + " AND student_id = ?" + NEWEST_FIRST,
            ChangeLog::read,
            assignment.id(),
            student.id());
  }

  /** The ids of the entries, newest first, by which a long log is read a page at a time. */
  List<Integer> ids(Assignment assignment) {
    return database.list(
        "SELECT id FROM change_log WHERE assignment_id = ?" + NEWEST_FIRST,
        row -> row.getInt("id"),
        assignment.id());
  }

  /** Empty if the entry has gone with an erased student. */
  Optional<Entry> find(Assignment assignment, int id) {
    return database.find(SELECT + " AND change_log.id = ?", ChangeLog::read, assignment.id(), id);
  }

  /**
   * Whether the solutions have been released since the student last got a new task. For a null
   * student, whether they ever were.
   */
  public boolean solutionsWereShown(Assignment assignment, @Nullable Student student) {
    return database
        .find(
            "SELECT kind FROM change_log WHERE assignment_id = ? AND (kind = 'RELEASE' OR kind = 'VARIANT' AND student_id = ?)"
                + NEWEST_FIRST
                + " LIMIT 1",
            row -> row.getString("kind").equals("RELEASE"),
            assignment.id(),
            student == null ? null : student.id())
        .orElse(false);
  }

  /** The ids of the students who have an entry. */
  public Set<Integer> studentsIn(Assignment assignment) {
    return Set.copyOf(
        database.list(
            "SELECT DISTINCT student_id FROM change_log WHERE assignment_id = ? AND student_id IS NOT NULL",
            row -> row.getInt("student_id"),
            assignment.id()));
  }

  private static Entry read(ResultSet row) throws SQLException {
    String ofWeight = row.getString("points_per_weight");
    return new Entry(
        Stored.instant(row, "changed_at"),
        row.getString("author"),
        Stored.integerOrNull(row, "student_id"),
        row.getString("student"),
        new Change(
            Change.Kind.valueOf(row.getString("kind")),
            row.getString("subject"),
            row.getString("old_value"),
            row.getString("new_value"),
            row.getString("reason")),
        ofWeight == null ? null : new Worth(Stored.fraction(ofWeight)));
  }
}
