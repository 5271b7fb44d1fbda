package shiftlab.part;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.attempt.Attempt;
import shiftlab.attempt.Attempts;
import shiftlab.db.Database;
import shiftlab.grade.Change;

/**
 * Moves one student's rows of an assignment to another, when two lines of a list turn out to be one
 * person. Every attempt is kept. Where only one of two things can stay, such as a task or a
 * comment, it is that of the line which was used last.
 */
public final class WorkMerger {
  private final Database database;
  private final Attempts attempts;
  private final Assignment assignment;
  private final Student kept;
  private final Student absorbed;
  private final boolean keptLeads;
  private final String reason;
  private final List<Change> givingWay = new ArrayList<>();

  /** Use it once, inside a transaction. The reason is for the log. */
  public WorkMerger(
      Database database, Assignment assignment, Student kept, Student absorbed, String reason) {
    this.database = database;
    this.assignment = assignment;
    this.kept = kept;
    this.absorbed = absorbed;
    this.reason = reason;
    attempts = new Attempts(database);
    keptLeads = lastUse(database, kept, assignment) >= lastUse(database, absorbed, assignment);
  }

  /**
   * A number that is greater for the line that was used last, in that assignment or, if it is null,
   * in any. A hand-in ranks by its time, a draft below any hand-in, and a task that was only opened
   * below a draft.
   */
  public static long lastUse(Database database, Student student, @Nullable Assignment assignment) {
    String whose = " WHERE student_id = ?1 AND assignment_id = coalesce(?2, assignment_id)";
    return database
        .list(
            "SELECT coalesce(max(at), 0) FROM (SELECT submitted_at AS at FROM part_attempt"
                + whose
                + " UNION ALL SELECT 1 + revision FROM part_draft"
                + whose
                + " UNION ALL SELECT 1 FROM work"
                + whose
                + ")",
            row -> row.getLong(1),
            student.id(),
            assignment == null ? null : assignment.id())
        .get(0);
  }

  /** Returns, for the log, what had to give way. */
  public List<Change> merge(Parts parts) {
    parts.all().forEach(part -> part.merge(this));
    keepOne("work");
    keepOne("answer-draft", "part_draft", "part", "texts");
    keepOne("override", "override", "part", "part || ': ' || share || ', ' || reason");
    keepOne("comment", "comment", "''", "body");
    parts.all().forEach(part -> attempts.renumber(assignment, attemptsAt(part.id()), kept));
    passOn("change_log");
    return givingWay;
  }

  public Assignment assignment() {
    return assignment;
  }

  public Student kept() {
    return kept;
  }

  public Student absorbed() {
    return absorbed;
  }

  /** The line whose rows stay where both have one. */
  public Student leading() {
    return keptLeads ? kept : absorbed;
  }

  public Student yielding() {
    return keptLeads ? absorbed : kept;
  }

  /**
   * Merges a table that has one row for each student. The log keeps nothing of a row that gives
   * way.
   */
  public void keepOne(String table) {
    keepOne("", table, "''", "''");
  }

  /**
   * Merges a table that has one row for each student, or for each student and key.
   *
   * @param subject the log's name for a row that gives way; {@code gradebook.log.gave-way} words it
   * @param key SQL for what tells one student's rows apart
   * @param content SQL for what the log should keep of a row that gives way
   */
  public void keepOne(String subject, String table, String key, String content) {
    String ofLeading = " FROM " + table + " WHERE assignment_id = ?1 AND student_id = ?2";
    String twins =
        " FROM "
            + table
            + " WHERE assignment_id = ?1 AND student_id = ?3 AND "
            + key
            + " IN (SELECT "
            + key
            + ofLeading
            + ")";
    database
        .list(
            "SELECT "
                + content
                + twins
                + " AND "
                + content
                + " NOT IN (SELECT "
                + content
                + ofLeading
                + ")",
            row -> row.getString(1),
            assignment.id(),
            leading().id(),
            yielding().id())
        .forEach(lost -> gaveWay(subject, lost));
    database.update("DELETE" + twins, assignment.id(), leading().id(), yielding().id());
    passOn(table);
  }

  /** Keeps in the log what could not stay, unless it is empty. */
  public void gaveWay(String subject, String lost) {
    if (!lost.isEmpty() && !lost.equals("{}")) {
      givingWay.add(new Change(Change.Kind.MERGE, subject, lost, "", reason));
    }
  }

  private void passOn(String table) {
    database.update(
        "UPDATE " + table + " SET student_id = ? WHERE assignment_id = ? AND student_id = ?",
        kept.id(),
        assignment.id(),
        absorbed.id());
  }

  /**
   * Both lines' attempts at a part as they are still stored, in the order of their new numbers: by
   * time, but each line's in its own order.
   */
  public List<Attempt> attemptsAt(String part) {
    List<Map.Entry<Instant, Attempt>> both = new ArrayList<>();
    for (Student line : List.of(kept, absorbed)) {
      // Whatever the clock said, an attempt came no later than those that follow it.
      Instant latest = Instant.MAX;
      for (Attempt attempt : Attempt.lastFirst(attempts.history(assignment, line, part))) {
        latest = Collections.min(List.of(latest, attempt.submittedAt()));
        both.add(0, Map.entry(latest, attempt));
      }
    }
    return both.stream().sorted(Map.Entry.comparingByKey()).map(Map.Entry::getValue).toList();
  }

  /**
   * The number that an attempt of either line is going to have, or 0 if there is no such attempt.
   */
  public int newNumber(String part, int studentId, int number) {
    return 1
        + attemptsAt(part).stream()
            .map(one -> one.studentId() == studentId && one.number() == number)
            .toList()
            .indexOf(true);
  }
}
