package shiftlab.web.practice;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import shiftlab.marking.Cell;
import shiftlab.marking.Marks;
import shiftlab.marking.Sheet;
import shiftlab.marking.diagnosis.Diagnoser;
import shiftlab.marking.diagnosis.Diagnosis;
import shiftlab.marking.typed.Reading;
import shiftlab.marking.typed.Reading.FieldError;
import shiftlab.marking.typed.SheetReader;
import shiftlab.marking.typed.TypedSheet;
import shiftlab.search.Solution;

/** The cells of an exercise in order. An answer is marked as the last cell of a right sheet. */
record GuidedWork(Solution solution, Sheet right, List<Cell> cells) {

  /** What came of an answer. */
  sealed interface Outcome {}

  record Right() implements Outcome {}

  record Blank() implements Outcome {}

  record Unreadable(FieldError error) implements Outcome {}

  /** With the wrong method that gives this value, if there is one. */
  record Wrong(@Nullable Diagnosis diagnosis) implements Outcome {}

  static GuidedWork of(Exercise exercise) {
    Solution solution = exercise.solve();
    Sheet right = Sheet.solved(solution);
    return new GuidedWork(solution, right, exercise.skill().cells(right));
  }

  Outcome check(GuidedPlace place) {
    Cell cell = cells.get(place.done());
    TypedSheet solved = TypedSheet.of(right);
    Map<String, String> fields = new HashMap<>();
    for (Cell earlier : cells.subList(0, place.done())) {
      fields.put(earlier.name(), solved.text(earlier.name()));
    }
    fields.put(cell.name(), place.answer());
    Reading reading = SheetReader.read(right.task(), right.coding(), TypedSheet.from(fields));
    if (reading instanceof Reading.Unreadable unreadable) {
      return new Unreadable(unreadable.errors().get(0));
    }
    Marks marks = Marks.of(((Reading.Read) reading).sheet());
    return switch (marks.verdict(cell.kind(), cell.index())) {
      case CORRECT -> new Right();
      case BLANK -> new Blank();
      case WRONG, CARRIED -> new Wrong(Diagnoser.examine(marks).byCell().get(cell));
    };
  }
}
