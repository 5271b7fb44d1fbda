package shiftlab.part.written;

import java.util.List;
import org.jspecify.annotations.Nullable;
import shiftlab.attempt.Attempt;
import shiftlab.db.Database;
import shiftlab.part.WorkMerger;

/** Merges two students' answers and oral marks. */
record AnswerMerger(Database database, WorkMerger merger) {
  private record Version(
      int studentId, int attempt, boolean blank, @Nullable String mark, String note, String body) {}

  void merge(String part) {
    merger.keepOne("oral-mark", "oral_mark", "part", "part || ': ' || mark");
    List<Attempt> attempts = merger.attemptsAt(part);
    Question.numbersOf(part).forEach(question -> interleave(question, attempts));
  }

  /**
   * Stores the versions of one question's answer anew. An attempt holds only the answers that
   * differ from the attempt before, and merging changes which attempt that is.
   */
  private void interleave(int question, List<Attempt> attempts) {
    int assignment = merger.assignment().id();
    Object[] ofBoth = {assignment, merger.kept().id(), merger.absorbed().id(), question};
    String rows = " FROM answer WHERE assignment_id = ? AND student_id IN (?, ?) AND question = ?";
    List<Version> versions =
        database.list(
            "SELECT student_id, attempt, blank, mark, note, body" + rows + " ORDER BY attempt DESC",
            row ->
                new Version(
                    row.getInt("student_id"),
                    row.getInt("attempt"),
                    row.getBoolean("blank"),
                    row.getString("mark"),
                    row.getString("note"),
                    row.getString("body")),
            ofBoth);
    database.update("DELETE" + rows, ofBoth);
    Version none = new Version(0, 0, true, null, "", "");
    Version previous = none;
    for (int i = 0; i < attempts.size(); i++) {
      Attempt attempt = attempts.get(i);
      Version held =
          versions.stream()
              .filter(
                  one ->
                      one.studentId() == attempt.studentId() && one.attempt() <= attempt.number())
              .findFirst()
              .orElse(none);
      if (!held.equals(previous)) {
        database.update(
            "INSERT INTO answer (assignment_id, student_id, question, attempt, blank, mark, note, body) VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
            assignment,
            merger.kept().id(),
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
