package shiftlab.part.worksheet;

import java.util.Map;
import shiftlab.assignment.Assignment;
import shiftlab.attempt.Drafts;
import shiftlab.attempt.StudentTasks;
import shiftlab.db.Database;
import shiftlab.db.Stored;
import shiftlab.part.WorkMerger;

/** What the worksheet adds to the merging of two students. */
record SheetMerger(Database database, StudentTasks tasks, Drafts drafts) {
  private record Logged(int id, String column, int studentId, int attempt) {}

  void merge(WorkMerger merger) {
    dropDraftOfOtherTask(merger);
    renumberPaperLog(merger);
  }

  /**
   * A draft belongs to its task, so it goes when its task gives way, even if the task that stays
   * has no draft.
   */
  private void dropDraftOfOtherTask(WorkMerger merger) {
    Assignment assignment = merger.assignment();

    if (tasks.find(assignment, merger.leading()).isPresent()) {
      Map<String, String> lost = drafts.of(assignment, merger.yielding(), WorksheetPart.ID).texts();
      if (!lost.equals(drafts.of(assignment, merger.leading(), WorksheetPart.ID).texts())) {
        merger.gaveWay("work", Stored.json(lost));
      }
      drafts.remove(assignment, merger.yielding(), WorksheetPart.ID);
    }
  }

  /** The log names an entry from paper by its attempt's number. */
  private void renumberPaperLog(WorkMerger merger) {
    database
        .list(
            "SELECT id, CASE old_value WHEN '' THEN 'new_value' ELSE 'old_value' END AS place, student_id, old_value || new_value AS attempt FROM change_log"
                + " WHERE assignment_id = ? AND student_id IN (?, ?) AND kind = 'PAPER'",
            row ->
                new Logged(
                    row.getInt("id"),
                    row.getString("place"),
                    row.getInt("student_id"),
                    row.getInt("attempt")),
            merger.assignment().id(),
            merger.kept().id(),
            merger.absorbed().id())
        .forEach(
            entry ->
                database.update(
                    "UPDATE change_log SET " + entry.column() + " = ? WHERE id = ?",
                    String.valueOf(
                        merger.newNumber(WorksheetPart.ID, entry.studentId(), entry.attempt())),
                    entry.id()));
  }
}
