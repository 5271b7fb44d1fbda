package shiftlab.attempt;

import com.fasterxml.jackson.core.type.TypeReference;
import java.util.TreeMap;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.db.Database;
import shiftlab.db.Stored;
import shiftlab.part.FurtherPart;

/** The texts that students are still writing. */
public final class Drafts {
  private static final TypeReference<TreeMap<Integer, String>> TEXTS = new TypeReference<>() {};

  private final Database database;

  public Drafts(Database database) {
    this.database = database;
  }

  public Draft of(Assignment assignment, Student student, FurtherPart part) {
    return database
        .find(
            "SELECT texts, revision, writer, writer_edits FROM answer_draft WHERE assignment_id = ? AND student_id = ? AND part = ?",
            row ->
                new Draft(
                    Stored.parse(row.getString(1), TEXTS),
                    row.getInt(2),
                    row.getString(3),
                    row.getInt(4)),
            assignment.id(),
            student.id(),
            part.id())
        .orElse(Draft.EMPTY);
  }

  /** Call it in the transaction that read the draft. */
  public Outcome.Kind save(
      Assignment assignment, Student student, FurtherPart part, Draft draft, DraftEdit edit) {
    Draft.Edited edited = draft.edited(edit);
    if (edited.next().isPresent()) {
      Draft next = edited.next().get();
      database.update(
          "INSERT INTO answer_draft VALUES (?, ?, ?, ?, ?, ?, ?) ON CONFLICT (assignment_id, student_id, part) DO UPDATE"
              + " SET revision = excluded.revision, writer = excluded.writer, writer_edits = excluded.writer_edits, texts = excluded.texts",
          assignment.id(),
          student.id(),
          part.id(),
          next.revision(),
          next.writer(),
          next.writerEdits(),
          Stored.json(next.texts()));
    }
    return edited.kind();
  }
}
