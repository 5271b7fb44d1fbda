package shiftlab.learn.practice;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Messages;
import shiftlab.marking.Cell;
import shiftlab.marking.Marks;
import shiftlab.marking.Sheet;
import shiftlab.marking.diagnosis.Diagnoser;
import shiftlab.marking.typed.Reading;
import shiftlab.marking.typed.Reading.FieldError;
import shiftlab.marking.typed.SheetReader;
import shiftlab.search.Solution;
import shiftlab.sheet.Wording;

/**
 * The cells that guided mode asks for, in order. It checks an answer by marking a sheet that is
 * right up to that cell.
 */
record GuidedWork(Solution solution, Sheet right, List<Cell> cells) {

  /** Why an answer was refused, with the wrong method that would give it if there is one. */
  record Objection(String text, @Nullable Wording guess) {}

  static GuidedWork of(PracticeTask task) {
    Solution solution = task.solve();
    Sheet right = Sheet.solved(solution);
    return new GuidedWork(solution, right, task.skill().cells(right));
  }

  /** Empty if the answer is right. */
  Optional<Objection> objection(GuidedProgress progress, Messages messages) {
    Cell cell = cells.get(progress.done());
    Reading reading =
        SheetReader.readStep(right, messages.notation(), Map.of(cell, progress.answer()));
    if (reading instanceof Reading.Unreadable unreadable) {
      FieldError error = unreadable.errors().get(0);
      return Optional.of(
          new Objection(messages.about("sheet.problem", error.problem(), error.detail()), null));
    }
    Marks marks = Marks.of(((Reading.Read) reading).sheet());
    return switch (marks.verdict(cell.kind(), cell.index())) {
      case CORRECT -> Optional.empty();
      case BLANK -> Optional.of(new Objection(messages.get("practice.blank"), null));
      case WRONG, CARRIED ->
          Optional.of(
              new Objection(
                  messages.get("practice.wrong"),
                  Diagnoser.ofStep(marks.sheet(), List.of(cell))
                      .map(found -> Wording.of(found, messages))
                      .orElse(null)));
    };
  }
}
