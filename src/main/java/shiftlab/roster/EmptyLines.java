package shiftlab.roster;

import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import shiftlab.account.Student;
import shiftlab.db.Database;

/**
 * Whether a line has no draft, attempt, override, mark or comment in any assignment, so that
 * nothing is shown or lost if it goes to the wrong person or is deleted.
 */
public record EmptyLines(Database database) {
  /**
   * Ways in, terms, their log, and a task that may only have been printed. Any other table counts,
   * so a new one cannot be forgotten.
   */
  private static final Set<String> NOT_WORK =
      Set.of(
          "session",
          "lti_student",
          "lti_score",
          "allowance",
          "defence_pass",
          "work",
          "program",
          "change_log");

  private static final Map<String, String> UNLESS_BLANK =
      Map.of("part_draft", " AND texts <> '{}'", "comment", " AND body <> ''");

  public boolean isEmpty(Student line) {
    return used("student_id = ?2", line.courseId(), line.id()).isEmpty();
  }

  /** The ids of a course's lines that are not empty. */
  public Set<Integer> usedIn(int courseId) {
    return used("student_id IS NOT NULL", courseId);
  }

  private Set<Integer> used(String whose, Object... arguments) {
    String sql =
        database.tablesWith("student_id").stream()
            .filter(table -> !NOT_WORK.contains(table))
            .map(
                table ->
                    "SELECT student_id FROM "
                        + table
                        + " WHERE assignment_id IN (SELECT id FROM assignment WHERE course_id = ?1) AND "
                        + whose
                        + UNLESS_BLANK.getOrDefault(table, ""))
            .collect(Collectors.joining(" UNION "));
    return Set.copyOf(database.list(sql, row -> row.getInt(1), arguments));
  }
}
