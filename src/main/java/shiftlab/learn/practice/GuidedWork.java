package shiftlab.learn.practice;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Link;
import shiftlab.http.Messages;
import shiftlab.marking.Cell;
import shiftlab.marking.Marks;
import shiftlab.marking.Sheet;
import shiftlab.marking.diagnosis.Confidence;
import shiftlab.marking.diagnosis.Diagnoser;
import shiftlab.marking.diagnosis.Diagnosis;
import shiftlab.marking.typed.Reading;
import shiftlab.marking.typed.Reading.FieldError;
import shiftlab.marking.typed.SheetReader;
import shiftlab.search.Solution;
import shiftlab.sheet.Wording;

/** The cells of an exercise in order. An answer is marked as the last cell of a right sheet. */
record GuidedWork(Solution solution, Sheet right, List<Cell> cells) {

  /** Why the answer was not taken. A guess at the wrong method links to its page. */
  record Objection(String text, @Nullable String guess, @Nullable Link mistake) {}

  static GuidedWork of(PracticeTask exercise) {
    Solution solution = exercise.solve();
    Sheet right = Sheet.solved(solution);
    return new GuidedWork(solution, right, exercise.skill().cells(right));
  }

  /** Empty if the answer is right. */
  Optional<Objection> objection(GuidedPlace place, Messages messages) {
    Cell cell = cells.get(place.done());
    Reading reading = SheetReader.readStep(right, Map.of(cell, place.answer()));
    if (reading instanceof Reading.Unreadable unreadable) {
      FieldError error = unreadable.errors().get(0);
      return Optional.of(
          new Objection(
              messages.about("sheet.problem", error.problem(), error.detail()), null, null));
    }
    Marks marks = Marks.of(((Reading.Read) reading).sheet());
    return switch (marks.verdict(cell.kind(), cell.index())) {
      case CORRECT -> Optional.empty();
      case BLANK -> Optional.of(new Objection(messages.get("practice.blank"), null, null));
      case WRONG, CARRIED ->
          Optional.of(wrong(Diagnoser.examine(marks).byCell().get(cell), messages));
    };
  }

  /** With the wrong method that gives this value, if there is one. */
  private static Objection wrong(@Nullable Diagnosis diagnosis, Messages messages) {
    if (diagnosis == null) {
      return new Objection(messages.get("practice.wrong"), null, null);
    }
    Wording wording = Wording.of(diagnosis, messages);
    return new Objection(
        messages.get("practice.wrong"), wording.statement(Confidence.POSSIBLE), wording.link());
  }
}
