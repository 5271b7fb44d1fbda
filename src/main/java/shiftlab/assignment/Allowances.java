package shiftlab.assignment;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shiftlab.db.Database;
import shiftlab.db.Stored;

/** The stored special terms. */
record Allowances(Database database) {
  List<Allowance> of(int assignmentId) {
    return database.list(
        "SELECT * FROM allowance WHERE assignment_id = ? ORDER BY id",
        Allowances::read,
        assignmentId);
  }

  /**
   * Finds the terms that can end last among those that enrolled students hold: one that follows the
   * common dates, and one with dates of its own. Nearly every request asks whether an assignment
   * still runs, and then only these two need looking at.
   */
  Assignment withFarthest(Assignment assignment) {
    if (assignment.allowances().isEmpty()) {
      return assignment;
    }
    List<Allowance> held =
        database.list(
            "SELECT DISTINCT CASE WHEN id IN (SELECT student_id FROM allowance WHERE assignment_id = ?) THEN id ELSE 0 END, group_name"
                + " FROM student WHERE course_id = ? AND NOT removed",
            row -> assignment.termsOf(row.getInt(1), row.getString(2)),
            assignment.id(),
            assignment.course().id());
    List<Allowance> farthest =
        Stream.of(
                held.stream().filter(terms -> terms.dates() == null).reduce(Allowance::atLeast),
                held.stream()
                    .filter(terms -> terms.dates() != null)
                    .max(Comparator.comparing(terms -> assignment.scheduleUnder(terms).closes())))
            .flatMap(Optional::stream)
            .toList();
    return new Assignment(
        assignment.id(),
        assignment.course(),
        assignment.settings(),
        assignment.released(),
        assignment.allowances(),
        farthest);
  }

  void replace(Assignment assignment, Allowance terms) {
    database.change(
        () -> {
          database.update(
              "DELETE FROM allowance WHERE assignment_id = ? AND (student_id = ? OR group_name = ?)",
              assignment.id(),
              terms.studentId(),
              terms.group());
          if (!terms.givesNothing()) {
            insert(assignment, terms);
          }
        });
  }

  /** Stores the terms that this assignment holds, in place of those that it had. */
  void replaceAll(Assignment assignment) {
    database.update("DELETE FROM allowance WHERE assignment_id = ?", assignment.id());
    assignment.allowances().forEach(terms -> insert(assignment, terms));
  }

  private void insert(Assignment assignment, Allowance terms) {
    Optional<Schedule> dates = Optional.ofNullable(terms.dates());
    database.update(
        "INSERT INTO allowance (assignment_id, student_id, group_name, extra_days, extra_attempts, opens_at, due_at, closes_at, late_until, excused) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
        assignment.id(),
        terms.studentId(),
        terms.group(),
        terms.extraDays(),
        terms.extraAttempts(),
        stored(dates.map(Schedule::opens)),
        stored(dates.map(Schedule::due)),
        stored(dates.map(Schedule::closes)),
        stored(Optional.ofNullable(terms.lateUntil())),
        terms.excused());
  }

  private static @Nullable Long stored(Optional<Instant> time) {
    return time.map(Instant::toEpochMilli).orElse(null);
  }

  private static Allowance read(ResultSet row) throws SQLException {
    return new Allowance(
        Stored.integerOrNull(row, "student_id"),
        row.getString("group_name"),
        row.getInt("extra_days"),
        row.getInt("extra_attempts"),
        row.getObject("due_at") == null ? null : Schedule.read(row),
        row.getObject("late_until") == null ? null : Stored.instant(row, "late_until"),
        row.getBoolean("excused"));
  }
}
