package shiftlab.attempt;

import com.fasterxml.jackson.core.type.TypeReference;
import java.util.TreeMap;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.db.Database;
import shiftlab.db.Stored;

/** The stored drafts: at most one for each student and part. */
public record Drafts(Database database) {
  private static final TypeReference<TreeMap<String, String>> TEXTS = new TypeReference<>() {};
  private static final String ONE = " WHERE assignment_id = ? AND student_id = ? AND part = ?";

  public Draft of(Assignment assignment, Student student, String part) {
    return database
        .find(
            "SELECT texts, revision, writer, writer_edits FROM part_draft" + ONE,
            row ->
                new Draft(
                    Stored.parse(row.getString("texts"), TEXTS),
                    row.getInt("revision"),
                    row.getString("writer"),
                    row.getInt("writer_edits")),
            assignment.id(),
            student.id(),
            part)
        .orElse(Draft.EMPTY);
  }

  /** The texts as the JSON object that is stored, for an export to copy. */
  public String textsJson(Assignment assignment, Student student, String part) {
    return database
        .find(
            "SELECT texts FROM part_draft" + ONE,
            row -> row.getString(1),
            assignment.id(),
            student.id(),
            part)
        .orElse("{}");
  }

  /** Call it in the transaction that read the draft before. */
  public void put(Assignment assignment, Student student, String part, Draft draft) {
    database.update(
        "INSERT INTO part_draft (assignment_id, student_id, part, revision, writer, writer_edits, texts) VALUES (?, ?, ?, ?, ?, ?, ?)"
            + " ON CONFLICT (assignment_id, student_id, part) DO UPDATE SET revision = excluded.revision, writer = excluded.writer, writer_edits = excluded.writer_edits, texts = excluded.texts",
        assignment.id(),
        student.id(),
        part,
        draft.revision(),
        draft.writer(),
        draft.writerEdits(),
        Stored.json(draft.texts()));
  }

  public void remove(Assignment assignment, Student student, String part) {
    database.update("DELETE FROM part_draft" + ONE, assignment.id(), student.id(), part);
  }
}
