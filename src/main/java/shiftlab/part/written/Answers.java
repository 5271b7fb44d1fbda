package shiftlab.part.written;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.db.Database;

/** The written answers that were handed in, and the marks that people gave. */
public record Answers(Database database) {
  private static final String SUMMARY =
      "SELECT student_id, question, attempt, blank, mark FROM answer WHERE assignment_id = ?";
  private static final String IN_ORDER = " ORDER BY student_id, question, attempt";
  private static final String ONE =
      " WHERE assignment_id = ? AND student_id = ? AND question = ? AND attempt = ?";
  private static final String ORAL =
      "SELECT student_id, mark FROM oral_mark WHERE assignment_id = ? AND part = ?";

  /**
   * By the student's id, the work at a part of that one student, or of everyone if the student is
   * null.
   */
  Map<Integer, StudentAnswers> work(Assignment assignment, String part, @Nullable Student student) {
    if (student != null) {
      return Map.of(student.id(), work(assignment, student, part));
    }
    return byStudent(
        assignment,
        part,
        database.list(SUMMARY + ofPart(part) + IN_ORDER, Answers::read, assignment.id()));
  }

  public StudentAnswers work(Assignment assignment, Student student, String part) {
    return new StudentAnswers(
        database.list(
            SUMMARY + " AND student_id = ?" + ofPart(part) + IN_ORDER,
            Answers::read,
            assignment.id(),
            student.id()),
        database
            .find(
                ORAL + " AND student_id = ?",
                Answers::readOral,
                assignment.id(),
                part,
                student.id())
            .orElse(null));
  }

  /** Only as much of everyone's work as bears on one question. */
  Map<Integer, StudentAnswers> work(Assignment assignment, Question question) {
    return byStudent(
        assignment,
        question.part(),
        database.list(
            SUMMARY + " AND question = ?" + IN_ORDER,
            Answers::read,
            assignment.id(),
            question.number()));
  }

  private static String ofPart(String part) {
    return part.equals(WrittenPart.CONCLUSION) ? " AND question = 0" : " AND question > 0";
  }

  private Map<Integer, StudentAnswers> byStudent(
      Assignment assignment, String part, List<Answer> all) {
    Map<Integer, List<Answer>> answers =
        all.stream().collect(Collectors.groupingBy(Answer::studentId));
    Map<Integer, StudentAnswers> work = new HashMap<>();
    answers.forEach((id, own) -> work.put(id, new StudentAnswers(own, null)));
    database
        .byId(ORAL, Answers::readOral, assignment.id(), part)
        .forEach(
            (id, mark) ->
                work.put(id, new StudentAnswers(answers.getOrDefault(id, List.of()), mark)));
    return work;
  }

  private List<Answer> of(Assignment assignment, Student student) {
    return database.list(
        SUMMARY + " AND student_id = ?" + IN_ORDER, Answers::read, assignment.id(), student.id());
  }

  public Optional<Answer> find(Assignment assignment, Student student, int question, int attempt) {
    return of(assignment, student).stream()
        .filter(answer -> answer.question() == question && answer.attempt() == attempt)
        .findFirst();
  }

  public Answer.Text text(Assignment assignment, Answer answer) {
    return database
        .find(
            "SELECT body, note FROM answer" + ONE,
            row -> new Answer.Text(row.getString("body"), row.getString("note")),
            assignment.id(),
            answer.studentId(),
            answer.question(),
            answer.attempt())
        .orElseThrow();
  }

  /** Every version of every answer to the question. */
  Map<Answer, AnswerGist> gists(Assignment assignment, Question question) {
    return database
        .list(
            "SELECT student_id, question, attempt, blank, mark, body, note FROM answer WHERE assignment_id = ? AND question = ?",
            row ->
                Map.entry(read(row), AnswerGist.of(row.getString("body"), row.getString("note"))),
            assignment.id(),
            question.number())
        .stream()
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  /** What the student has handed in last, by question. */
  public Map<Integer, String> latest(Assignment assignment, Student student) {
    Map<Integer, Answer> latest = new HashMap<>();
    of(assignment, student).forEach(answer -> latest.put(answer.question(), answer));
    Map<Integer, String> texts = new HashMap<>();
    latest.forEach((question, answer) -> texts.put(question, text(assignment, answer).body()));
    return texts;
  }

  /** Stores those of the texts that differ from what was handed in before. */
  void add(Assignment assignment, Student student, int attempt, Map<Integer, String> texts) {
    Map<Integer, String> before = latest(assignment, student);
    texts.forEach(
        (question, body) -> {
          if (!body.equals(before.getOrDefault(question, ""))) {
            database.update(
                "INSERT INTO answer (assignment_id, student_id, question, attempt, blank, body) VALUES (?, ?, ?, ?, ?, ?)",
                assignment.id(),
                student.id(),
                question,
                attempt,
                body.isEmpty(),
                body);
          }
        });
  }

  void mark(Assignment assignment, Answer answer, BigDecimal mark, String note) {
    database.update(
        "UPDATE answer SET mark = ?, note = ?" + ONE,
        mark.toPlainString(),
        note,
        assignment.id(),
        answer.studentId(),
        answer.question(),
        answer.attempt());
  }

  /** A null mark takes the oral mark away. */
  void markOrally(Assignment assignment, Student student, String part, @Nullable BigDecimal mark) {
    if (mark == null) {
      database.update(
          "DELETE FROM oral_mark WHERE assignment_id = ? AND student_id = ? AND part = ?",
          assignment.id(),
          student.id(),
          part);
    } else {
      database.update(
          "INSERT INTO oral_mark (assignment_id, student_id, part, mark) VALUES (?, ?, ?, ?) ON CONFLICT (assignment_id, student_id, part) DO UPDATE SET mark = excluded.mark",
          assignment.id(),
          student.id(),
          part,
          mark.toPlainString());
    }
  }

  /** A large course has tens of thousands of these, so the columns are read by index. */
  private static Answer read(ResultSet row) throws SQLException {
    String mark = row.getString(5);
    return new Answer(
        row.getInt(1),
        row.getInt(2),
        row.getInt(3),
        row.getBoolean(4),
        mark == null ? null : new BigDecimal(mark));
  }

  private static BigDecimal readOral(ResultSet row) throws SQLException {
    return new BigDecimal(row.getString("mark"));
  }
}
