package shiftlab.course.people;

import java.util.Set;
import shiftlab.course.store.Database;

/**
 * Whether a line has no draft, attempt, override, mark or comment in any assignment, so that
 * nothing is shown or lost if it goes to the wrong person or is deleted.
 */
public record EmptyLines(Database database) {
  /** Ways in, terms and their log. Any other table counts, so a new one cannot be forgotten. */
  private static final Set<String> NOT_WORK =
      Set.of(
          "session",
          "lti_student",
          "lti_score",
          "allowance",
          "defence_pass",
          "program",
          "change_log");

  /** A task that was only printed leaves the line empty: its student must get that very task. */
  public boolean isEmpty(Student line) {
    return database.tablesWith("student_id").stream()
        .filter(table -> !NOT_WORK.contains(table))
        .noneMatch(table -> hasRows(table, line));
  }

  private boolean hasRows(String table, Student line) {
    return database.count(
            "SELECT count(*) FROM "
                + table
                + " WHERE assignment_id IN (SELECT id FROM assignment WHERE course_id = ?) AND student_id = ?"
                + (table.equals("work") ? " AND draft <> '{}'" : ""),
            line.courseId(),
            line.id())
        > 0;
  }
}
