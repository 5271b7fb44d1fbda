package shiftlab.demo;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.app.Lab;
import shiftlab.assignment.Assignment;
import shiftlab.db.Stored;
import shiftlab.part.FurtherPart;
import shiftlab.security.Secrets;

/**
 * Puts a made-up course into a language. It replaces only those stored texts that are exactly a
 * made-up phrase, so what a visitor wrote or edited stays. The latest request decides, so two
 * visitors with different languages may see a mixed page.
 */
final class Translator implements Consumer<Locale> {
  private static final String OF_COURSE =
      "assignment_id IN (SELECT id FROM assignment WHERE course_id = ?)";
  private static final String OF_STUDENT =
      " WHERE assignment_id = ? AND student_id = ? AND part = ?";
  private static final List<Column> COLUMNS =
      List.of(
          new Column("course", "title", "id = ?"),
          new Column("assignment", "title", "course_id = ?"),
          new Column(
              "instructor",
              "name",
              "id IN (SELECT instructor_id FROM course_staff WHERE course_id = ?)"),
          new Column("answer", "body", OF_COURSE),
          new Column("answer", "note", OF_COURSE),
          new Column("comment", "body", OF_COURSE),
          new Column("override", "reason", OF_COURSE),
          new Column("change_log", "old_value", OF_COURSE),
          new Column("change_log", "new_value", OF_COURSE),
          new Column("change_log", "reason", OF_COURSE));

  private final Lab lab;
  private final int courseId;
  private @Nullable Locale present;

  /** {@code rows} picks those of one course. */
  private record Column(String table, String name, String rows) {}

  Translator(Lab lab, int courseId) {
    this.lab = lab;
    this.courseId = courseId;
  }

  @Override
  public synchronized void accept(Locale language) {
    if (language.equals(present)) {
      return;
    }
    Map<String, String> phrases = Phrases.into(language);
    lab.database()
        .change(
            () -> {
              COLUMNS.forEach(column -> translate(column, phrases));
              for (Assignment assignment : lab.assignments().of(courseId)) {
                for (Student student : lab.students().enrolled(courseId)) {
                  translateDraft(assignment, student, FurtherPart.CONCLUSION, phrases);
                  translateDraft(assignment, student, FurtherPart.QUESTIONS, phrases);
                }
              }
            });
    present = language;
  }

  private void translate(Column column, Map<String, String> phrases) {
    String name = column.name();
    String rows = " WHERE " + column.rows();
    String select = "SELECT DISTINCT " + name + " FROM " + column.table() + rows;
    String update =
        "UPDATE " + column.table() + " SET " + name + " = ?" + rows + " AND " + name + " = ?";
    for (String text : lab.database().list(select, row -> row.getString(1), courseId)) {
      String translated = phrases.get(text);
      if (translated != null) {
        lab.database().update(update, translated, courseId, text);
      }
    }
  }

  /** The fingerprint follows, so that sending the same answers again still costs no attempt. */
  private void translateDraft(
      Assignment assignment, Student student, FurtherPart part, Map<String, String> phrases) {
    Map<Integer, String> texts =
        new TreeMap<>(lab.parts().drafts().of(assignment, student, part).texts());
    String before = Stored.json(texts);
    texts.replaceAll((question, text) -> phrases.getOrDefault(text, text));
    String after = Stored.json(texts);
    if (!after.equals(before)) {
      lab.database()
          .update(
              "UPDATE answer_draft SET texts = ?" + OF_STUDENT,
              after,
              assignment.id(),
              student.id(),
              part.id());
      lab.database()
          .update(
              "UPDATE part_attempt SET fingerprint = ?" + OF_STUDENT + " AND fingerprint = ?",
              Secrets.hash(after),
              assignment.id(),
              student.id(),
              part.id(),
              Secrets.hash(before));
    }
  }
}
