package shiftlab.part;

import com.fasterxml.jackson.core.type.TypeReference;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.attempt.HandedIn;
import shiftlab.db.Database;
import shiftlab.db.Stored;
import shiftlab.grade.Change;
import shiftlab.part.counts.Counts;
import shiftlab.part.written.Question;

/** Moves one line's rows of an assignment to another line. Call it inside a transaction. */
public record WorkMerger(Database database, Assignment assignment, Student kept, Student absorbed) {
  private static final TypeReference<Counts> COUNTS = new TypeReference<>() {};
  private static final String OF_BOTH = " WHERE assignment_id = ?1 AND student_id IN (?2, ?3)";
  private static final String OF_ONE = " WHERE assignment_id = ? AND student_id = ?";

  /**
   * A table with one row for a student, or for each of their parts, and what of it is worth
   * keeping.
   */
  private record Single(String table, String key, String content) {}

  private static final List<Single> SINGLES =
      List.of(
          new Single("work", "''", "draft"),
          new Single("program", "''", "''"),
          new Single("answer_draft", "part", "texts"),
          new Single("defence_pass", "''", "''"),
          new Single("oral_mark", "part", "part || ': ' || mark"),
          new Single("override", "part", "part || ': ' || share || ', ' || reason"),
          new Single("comment", "''", "body"));

  /** An attempt as it was numbered before. */
  private record Old(int studentId, int number) {}

  private record Dated(int studentId, int number, Instant submittedAt, boolean onPaper)
      implements HandedIn {}

  /** A version of a written answer. */
  private record Written(
      int studentId, int attempt, boolean blank, @Nullable String mark, String note, String body) {}

  /**
   * When the student last handed anything in, in that assignment or for null in any. A draft comes
   * before any such time, and a task that was only opened before that.
   */
  public static long lastUse(Database database, Student student, @Nullable Assignment assignment) {
    String whose = " WHERE student_id = ?1 AND assignment_id = coalesce(?2, assignment_id)";
    return database
        .list(
            "SELECT coalesce(max(at), 0) FROM (SELECT submitted_at AS at FROM submission"
                + whose
                + " UNION ALL SELECT submitted_at FROM part_attempt"
                + whose
                + " UNION ALL SELECT 1 + revision FROM work"
                + whose
                + ")",
            row -> row.getLong(1),
            student.id(),
            assignment == null ? null : assignment.id())
        .get(0);
  }

  /** Every attempt is kept. Returns, for the log, what had to give way to the other line's. */
  public List<Change> merge(String reason) {
    boolean keptLeads =
        lastUse(database, kept, assignment) >= lastUse(database, absorbed, assignment);
    List<Change> givingWay = new ArrayList<>();
    for (Single single : SINGLES) {
      dropTwins(single, keptLeads ? kept : absorbed, keptLeads ? absorbed : kept)
          .forEach(
              lost ->
                  givingWay.add(
                      new Change(
                          Change.Kind.MERGE, single.table().replace('_', '-'), lost, "", reason)));
      passOn(single.table());
    }
    List<Old> sheets = inOrder("submission", "on_paper", "");
    renumberPaperLog(sheets);
    renumber("submission", "", sheets);
    for (FurtherPart part : FurtherPart.values()) {
      String ofPart = " AND part = '" + part.id() + "'";
      List<Old> attempts = inOrder("part_attempt", "FALSE", ofPart);
      if (part == FurtherPart.COMPARISON) {
        attempts.forEach(attempt -> renumberBasis(attempt, ofPart, sheets));
      }
      renumber("part_attempt", ofPart, attempts);
      renumber("part_content", ofPart, attempts);
      IntStream.rangeClosed(0, Question.MOST)
          .filter(question -> Question.partOf(question) == part)
          .forEach(question -> interleaveAnswers(question, attempts));
    }
    passOn("change_log");
    return givingWay;
  }

  /**
   * Where both lines have a row, the leading line's stays. Returns what the others held besides.
   */
  private List<String> dropTwins(Single single, Student leading, Student other) {
    String ofLeading = " FROM " + single.table() + " WHERE assignment_id = ?1 AND student_id = ?2";
    String twins =
        " FROM "
            + single.table()
            + " WHERE assignment_id = ?1 AND student_id = ?3 AND "
            + single.key()
            + " IN (SELECT "
            + single.key()
            + ofLeading
            + ")";
    List<String> lost =
        database.list(
            "SELECT "
                + single.content()
                + twins
                + " AND "
                + single.content()
                + " NOT IN (SELECT "
                + single.content()
                + ofLeading
                + ")",
            row -> row.getString(1),
            assignment.id(),
            leading.id(),
            other.id());
    database.update("DELETE" + twins, assignment.id(), leading.id(), other.id());
    return lost.stream().filter(content -> !content.isEmpty() && !content.equals("{}")).toList();
  }

  private void passOn(String table) {
    database.update(
        "UPDATE " + table + " SET student_id = ?" + OF_ONE,
        kept.id(),
        assignment.id(),
        absorbed.id());
  }

  /** The two lines' attempts by time, but each line's in its own order. */
  private List<Old> inOrder(String table, String onPaper, String ofPart) {
    List<Dated> both = new ArrayList<>();
    for (Student line : List.of(kept, absorbed)) {
      List<Dated> own =
          database.list(
              "SELECT attempt, submitted_at, " + onPaper + " FROM " + table + OF_ONE + ofPart,
              row ->
                  new Dated(
                      line.id(),
                      row.getInt(1),
                      Stored.instant(row, "submitted_at"),
                      row.getBoolean(3)),
              assignment.id(),
              line.id());
      // Whatever the clock said, an attempt came no later than those that follow it.
      Instant latest = Instant.MAX;
      for (Dated attempt : HandedIn.lastFirst(own)) {
        latest = Collections.min(List.of(latest, attempt.submittedAt()));
        both.add(0, new Dated(line.id(), attempt.number(), latest, attempt.onPaper()));
      }
    }
    both.sort(Comparator.comparing(Dated::submittedAt));
    return both.stream().map(attempt -> new Old(attempt.studentId(), attempt.number())).toList();
  }

  /** By way of negative numbers, so that no two rows have one key meanwhile. */
  private void renumber(String table, String ofPart, List<Old> attempts) {
    for (int i = 0; i < attempts.size(); i++) {
      database.update(
          "UPDATE "
              + table
              + " SET student_id = ?, attempt = ?"
              + OF_ONE
              + ofPart
              + " AND attempt = ?",
          kept.id(),
          -(i + 1),
          assignment.id(),
          attempts.get(i).studentId(),
          attempts.get(i).number());
    }
    database.update(
        "UPDATE " + table + " SET attempt = -attempt" + OF_ONE + " AND attempt < 0",
        assignment.id(),
        kept.id());
  }

  private void renumberPaperLog(List<Old> sheets) {
    record Logged(int id, String column, Old sheet) {}
    database
        .list(
            "SELECT id, CASE old_value WHEN '' THEN 'new_value' ELSE 'old_value' END, student_id, old_value || new_value FROM change_log"
                + OF_BOTH
                + " AND kind = 'PAPER'",
            row ->
                new Logged(row.getInt(1), row.getString(2), new Old(row.getInt(3), row.getInt(4))),
            assignment.id(),
            kept.id(),
            absorbed.id())
        .forEach(
            entry ->
                database.update(
                    "UPDATE change_log SET " + entry.column() + " = ? WHERE id = ?",
                    String.valueOf(sheets.indexOf(entry.sheet()) + 1),
                    entry.id()));
  }

  /** Counts name the worksheet from which their errors were carried. */
  private void renumberBasis(Old attempt, String ofPart, List<Old> sheets) {
    String one = OF_ONE + ofPart + " AND attempt = ?";
    Counts counts =
        database
            .find(
                "SELECT content FROM part_content" + one,
                row -> Stored.parse(row.getString(1), COUNTS),
                assignment.id(),
                attempt.studentId(),
                attempt.number())
            .orElseThrow();
    int sheet = sheets.indexOf(new Old(attempt.studentId(), counts.sheetAttempt())) + 1;
    database.update(
        "UPDATE part_content SET content = ?" + one,
        Stored.json(
            new Counts(
                counts.variant(),
                counts.text(),
                counts.pattern(),
                counts.prime(),
                counts.radix(),
                counts.coding(),
                sheet,
                counts.counts())),
        assignment.id(),
        attempt.studentId(),
        attempt.number());
  }

  /**
   * An attempt stores only the answers that it changed, and now follows another attempt than
   * before.
   */
  private void interleaveAnswers(int question, List<Old> attempts) {
    String rows = " FROM answer" + OF_BOTH + " AND question = ?4";
    List<Written> versions =
        database.list(
            "SELECT student_id, attempt, blank, mark, note, body" + rows + " ORDER BY attempt DESC",
            row ->
                new Written(
                    row.getInt(1),
                    row.getInt(2),
                    row.getBoolean(3),
                    row.getString(4),
                    row.getString(5),
                    row.getString(6)),
            assignment.id(),
            kept.id(),
            absorbed.id(),
            question);
    database.update("DELETE" + rows, assignment.id(), kept.id(), absorbed.id(), question);
    Written none = new Written(0, 0, true, null, "", "");
    Written previous = none;
    for (int i = 0; i < attempts.size(); i++) {
      Old attempt = attempts.get(i);
      Written held =
          versions.stream()
              .filter(
                  one ->
                      one.studentId() == attempt.studentId() && one.attempt() <= attempt.number())
              .findFirst()
              .orElse(none);
      if (!held.equals(previous)) {
        database.update(
            "INSERT INTO answer (assignment_id, student_id, question, attempt, blank, mark, note, body) VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
            assignment.id(),
            kept.id(),
            question,
            i + 1,
            held.blank(),
            held.mark(),
            held.note(),
            held.body());
      }
      previous = held;
    }
  }
}
