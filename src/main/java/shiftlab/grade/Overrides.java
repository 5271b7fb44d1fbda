package shiftlab.grade;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.db.Database;
import shiftlab.db.Stored;

/**
 * What staff have stored about a student's grade: the shares that replace computed ones, and a
 * comment. {@link Adjustments} changes them.
 */
public record Overrides(Database database) {
  /** Stands for the whole grade where a line's id would. */
  public static final String TOTAL = "total";

  private static final String OF_STUDENT = " WHERE assignment_id = ? AND student_id = ?";

  /**
   * An override of one line of a grade, or of the {@link #TOTAL}.
   *
   * @param share from 0 to 1, so that it keeps its meaning when weights or points change
   * @param inAdvance whether it was given before the student sent anything for the line's part
   */
  public record Entry(
      int studentId, String line, BigFraction share, String reason, boolean inAdvance) {}

  private static Entry read(ResultSet row) throws SQLException {
    return new Entry(
        row.getInt("student_id"),
        row.getString("part"),
        Stored.fraction(row.getString("share")),
        row.getString("reason"),
        row.getBoolean("in_advance"));
  }

  public List<Entry> of(Assignment assignment, Student student) {
    return database.list(
        "SELECT * FROM override" + OF_STUDENT, Overrides::read, assignment.id(), student.id());
  }

  /** Everyone's, by the student's id. */
  public Map<Integer, List<Entry>> of(Assignment assignment) {
    return database
        .list("SELECT * FROM override WHERE assignment_id = ?", Overrides::read, assignment.id())
        .stream()
        .collect(Collectors.groupingBy(Entry::studentId));
  }

  /** {@code part} is the one that the line belongs to. */
  void set(
      Assignment assignment,
      Student student,
      String part,
      String lineId,
      BigFraction share,
      String reason) {
    // Attempts from paper are left out, so that it does not matter when staff type them in.
    boolean inAdvance =
        database.count(
                "SELECT count(*) FROM part_attempt" + OF_STUDENT + " AND part = ? AND NOT on_paper",
                assignment.id(),
                student.id(),
                part)
            == 0;
    database.update(
        "INSERT INTO override (assignment_id, student_id, part, share, reason, in_advance) VALUES (?, ?, ?, ?, ?, ?)"
            + " ON CONFLICT (assignment_id, student_id, part) DO UPDATE SET share = excluded.share, reason = excluded.reason",
        assignment.id(),
        student.id(),
        lineId,
        Stored.text(share),
        reason,
        inAdvance);
  }

  void remove(Assignment assignment, Student student, String lineId) {
    database.update(
        "DELETE FROM override" + OF_STUDENT + " AND part = ?",
        assignment.id(),
        student.id(),
        lineId);
  }

  Optional<Entry> find(Assignment assignment, Student student, String lineId) {
    return of(assignment, student).stream()
        .filter(entry -> entry.line().equals(lineId))
        .findFirst();
  }

  /** The instructor's comment, which the student reads. It is empty where there is none. */
  public String comment(Assignment assignment, Student student) {
    return database
        .find(
            "SELECT body FROM comment" + OF_STUDENT,
            row -> row.getString("body"),
            assignment.id(),
            student.id())
        .orElse("");
  }

  public void setComment(Assignment assignment, Student student, String body) {
    database.update(
        "INSERT INTO comment (assignment_id, student_id, body) VALUES (?, ?, ?) ON CONFLICT (assignment_id, student_id) DO UPDATE SET body = excluded.body",
        assignment.id(),
        student.id(),
        body);
  }

  /** Everyone's, by the student's id. */
  public Map<Integer, String> comments(Assignment assignment) {
    return database.byId(
        "SELECT student_id, body FROM comment WHERE assignment_id = ?",
        row -> row.getString("body"),
        assignment.id());
  }
}
