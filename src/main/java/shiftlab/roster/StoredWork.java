package shiftlab.roster;

import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import shiftlab.account.Student;
import shiftlab.db.Database;

/**
 * Tells whether a student has a draft, an attempt, an override, a mark or a comment in any
 * assignment. If they have none, nothing is shown or lost when their entry goes to the wrong person
 * or is deleted.
 */
public record StoredWork(Database database) {
  /**
   * The tables about signing in, special terms, the log, and tasks that may only have been printed.
   * Any other table with a {@code student_id} counts as work, so a new one cannot be forgotten.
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

  public boolean hasNone(Student student) {
    return ownersAmong("student_id = ?2", student.courseId(), student.id()).isEmpty();
  }

  /** The ids of the course's students who have some work. */
  public Set<Integer> owners(int courseId) {
    return ownersAmong("student_id IS NOT NULL", courseId);
  }

  private Set<Integer> ownersAmong(String whose, Object... arguments) {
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
    return Set.copyOf(database.list(sql, row -> row.getInt("student_id"), arguments));
  }
}
