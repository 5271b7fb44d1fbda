package shiftlab.part.worksheet;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.attempt.Attempt;
import shiftlab.attempt.HandedIn;
import shiftlab.attempt.Outcome;
import shiftlab.attempt.ServedTask;
import shiftlab.attempt.StudentTasks;
import shiftlab.db.Database;
import shiftlab.db.RowReader;
import shiftlab.db.Stored;
import shiftlab.marking.Marks;
import shiftlab.marking.Sheet;
import shiftlab.marking.SheetSection;
import shiftlab.marking.diagnosis.Confidence;
import shiftlab.marking.diagnosis.Mistake;
import shiftlab.marking.typed.Reading;
import shiftlab.marking.typed.TypedSheet;
import shiftlab.part.Admission;
import shiftlab.security.Secrets;

/** The worksheets that were handed in. They never change, but one from paper can be withdrawn. */
public final class HandedInSheets {
  private static final String OF_STUDENT = " WHERE assignment_id = ? AND student_id = ?";
  private static final String STANDING = " AND NOT withdrawn";
  private static final String SUMMARY =
      "SELECT student_id, attempt, submitted_at, on_paper, variant, marked_under, shares FROM submission";

  private final Database database;

  public HandedInSheets(Database database) {
    this.database = database;
  }

  public Optional<HandedInSheet> find(Assignment assignment, int studentId, int attempt) {
    return database.find(
        "SELECT * FROM submission" + OF_STUDENT + STANDING + " AND attempt = ?",
        HandedInSheets::read,
        assignment.id(),
        studentId,
        attempt);
  }

  /** Returns whether there was such an entry from paper. Its number is not used again. */
  public boolean withdraw(Assignment assignment, Student student, int attempt) {
    return database.update(
            "UPDATE submission SET withdrawn = TRUE"
                + OF_STUDENT
                + STANDING
                + " AND on_paper AND attempt = ?",
            assignment.id(),
            student.id(),
            attempt)
        > 0;
  }

  /** No other method finds these. */
  public List<HandedInSheet> withdrawn(Assignment assignment, Student student) {
    return database.list(
        "SELECT * FROM submission" + OF_STUDENT + " AND withdrawn ORDER BY attempt",
        HandedInSheets::read,
        assignment.id(),
        student.id());
  }

  /** Goes through every attempt, by student and number, holding one at a time. */
  public void forEachDigest(Assignment assignment, Consumer<Digest> action) {
    database.snapshot(
        () ->
            database.list(
                "SELECT student_id, attempt, digest FROM submission WHERE assignment_id = ? AND NOT withdrawn ORDER BY student_id, attempt",
                row -> {
                  action.accept(digest(assignment, row.getInt(1), row.getInt(2), row.getString(3)));
                  return true;
                },
                assignment.id()));
  }

  private Digest digest(Assignment assignment, int studentId, int attempt, String stored) {
    return new Digest(
        studentId,
        attempt,
        stored.startsWith(MarkCopies.DIGEST_VERSION)
            ? stored.substring(MarkCopies.DIGEST_VERSION.length())
            : Digest.lineOf(find(assignment, studentId, attempt).orElseThrow().marks()));
  }

  /** An attempt without its content. Two with one fingerprint have the same task and values. */
  public record Stamp(
      int studentId, int number, Instant submittedAt, boolean onPaper, String fingerprint)
      implements HandedIn {}

  /** Everyone's attempts, by student and number. */
  public List<Stamp> stamps(Assignment assignment) {
    return database.list(
        "SELECT student_id, attempt, submitted_at, on_paper, fingerprint FROM submission WHERE assignment_id = ? AND NOT withdrawn ORDER BY student_id, attempt",
        row ->
            new Stamp(
                row.getInt(1),
                row.getInt(2),
                Instant.ofEpochMilli(row.getLong(3)),
                row.getBoolean(4),
                row.getString(5)),
        assignment.id());
  }

  /** A sheet with its text left as it is stored: a JSON object of the fields by name. */
  public record Raw(ServedTask served, String typedJson, Map<Mistake, Confidence> diagnoses) {}

  /** The draft, which has no diagnoses, and then the attempts. Empty if the student has no task. */
  public List<Raw> raw(Assignment assignment, Student student) {
    Map<String, ServedTask> tasks = new HashMap<>();
    RowReader<Raw> reader =
        row -> {
          int attempt = row.getInt(1);
          String key = row.getInt(2) + row.getString(3);
          ServedTask served = tasks.containsKey(key) ? tasks.get(key) : ServedTask.of(row);
          tasks.put(key, served);
          return new Raw(
              served,
              row.getString(4),
              attempt == 0
                  ? Map.of()
                  : digest(assignment, student.id(), attempt, row.getString(5)).diagnoses());
        };
    return database.snapshot(
        () ->
            database.list(
                "SELECT 0 AS attempt, variant, task, draft, '' FROM work"
                    + OF_STUDENT
                    + " UNION ALL SELECT attempt, variant, task, typed, digest FROM submission"
                    + OF_STUDENT
                    + STANDING
                    + " ORDER BY attempt",
                reader,
                assignment.id(),
                student.id(),
                assignment.id(),
                student.id()));
  }

  /** A student's attempts in order, marked under the assignment's settings as given. */
  public List<Attempt> attempts(Assignment assignment, Student student) {
    return database.snapshot(
        () ->
            database.list(
                SUMMARY + OF_STUDENT + STANDING + " ORDER BY attempt",
                summaries(assignment),
                assignment.id(),
                student.id()));
  }

  /** Everyone's attempts, by the student's id. */
  public Map<Integer, List<Attempt>> attempts(Assignment assignment) {
    return database
        .snapshot(
            () ->
                database.list(
                    SUMMARY
                        + " WHERE assignment_id = ? AND NOT withdrawn ORDER BY student_id, attempt",
                    summaries(assignment),
                    assignment.id()))
        .stream()
        .collect(Collectors.groupingBy(Attempt::studentId));
  }

  /** The ids of the students who have handed a worksheet in. */
  public Set<Integer> authors(Assignment assignment) {
    return database.studentsIn("(SELECT * FROM submission WHERE NOT withdrawn)", assignment.id());
  }

  /**
   * Renews the stored shares and digests that other settings or an earlier version made. Grades and
   * diagnoses are right without this, but are then worked out for every request.
   */
  public void storeMarks(Assignment assignment) {
    record Copy(int studentId, int attempt, String shares, String digest) {}
    String key = MarkCopies.key(assignment);
    List<Copy> copies =
        database.list(
            "SELECT * FROM submission WHERE assignment_id = ? AND (marked_under <> ? OR digest NOT LIKE ?)",
            row -> {
              HandedInSheet submission = read(row);
              Marks marks = submission.marks();
              return new Copy(
                  submission.studentId(),
                  submission.attempt(),
                  MarkCopies.text(assignment.grading().score(marks).shares()),
                  MarkCopies.DIGEST_VERSION + Digest.lineOf(marks));
            },
            assignment.id(),
            key,
            MarkCopies.DIGEST_VERSION + "%");
    if (!copies.isEmpty()) {
      database.change(
          () ->
              copies.forEach(
                  copy ->
                      database.update(
                          "UPDATE submission SET marked_under = ?, shares = ?, digest = ?"
                              + OF_STUDENT
                              + " AND attempt = ?",
                          key,
                          copy.shares(),
                          copy.digest(),
                          assignment.id(),
                          copy.studentId(),
                          copy.attempt())));
    }
  }

  public List<Admission.Entry> history(Assignment assignment, Student student) {
    return database.list(
        "SELECT attempt, submitted_at, fingerprint, withdrawn, on_paper FROM submission"
            + OF_STUDENT,
        Admission.Entry::read,
        assignment.id(),
        student.id());
  }

  /**
   * The columns of an attempt, worked out before the transaction so that it stays short. They are
   * empty unless the reading is {@code ACCEPTED}.
   */
  public record Prepared(
      Outcome.Kind reading,
      int variant,
      String fingerprint,
      String markedUnder,
      String shares,
      String task,
      String typed,
      String digest) {
    public static Prepared of(Assignment assignment, ServedTask served, TypedSheet typed) {
      Sheet sheet = served.read(typed) instanceof Reading.Read read ? read.sheet() : null;
      if (sheet == null || sheet.isBlank()) {
        Outcome.Kind refusal = sheet == null ? Outcome.Kind.UNREADABLE : Outcome.Kind.BLANK;
        return new Prepared(refusal, 0, "", "", "", "", "", "");
      }
      Marks marks = Marks.of(sheet);
      return new Prepared(
          Outcome.Kind.ACCEPTED,
          served.variant(),
          // Of the values as read, so that "07" for "7" is no change.
          Secrets.hash(served.key() + TypedSheet.of(sheet).fields()),
          MarkCopies.key(assignment),
          MarkCopies.text(assignment.grading().score(marks).shares()),
          served.stored(),
          Stored.json(typed.fields()),
          MarkCopies.DIGEST_VERSION + Digest.lineOf(marks));
    }
  }

  public void add(
      Assignment assignment,
      Student student,
      int attempt,
      Instant at,
      boolean onPaper,
      Prepared sheet) {
    database.update(
        "INSERT INTO submission VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, FALSE)",
        assignment.id(),
        student.id(),
        attempt,
        at.toEpochMilli(),
        onPaper,
        sheet.variant(),
        sheet.fingerprint(),
        sheet.markedUnder(),
        sheet.shares(),
        sheet.task(),
        sheet.typed(),
        sheet.digest());
  }

  private static HandedInSheet read(ResultSet row) throws SQLException {
    return new HandedInSheet(
        row.getInt("student_id"),
        row.getInt("attempt"),
        Stored.instant(row, "submitted_at"),
        row.getBoolean("on_paper"),
        ServedTask.of(row),
        StudentTasks.typed(row.getString("typed")));
  }

  private RowReader<Attempt> summaries(Assignment assignment) {
    String key = MarkCopies.key(assignment);
    return row -> {
      int student = row.getInt(1);
      int number = row.getInt(2);
      Map<SheetSection, BigFraction> shares =
          row.getString(6).equals(key)
              ? MarkCopies.shares(row.getString(7))
              : assignment
                  .grading()
                  .score(find(assignment, student, number).orElseThrow().marks())
                  .shares();
      return new Attempt(
          student,
          number,
          Instant.ofEpochMilli(row.getLong(3)),
          row.getBoolean(4),
          row.getInt(5),
          shares);
    };
  }
}
