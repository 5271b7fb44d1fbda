package shiftlab.sheet;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import shiftlab.http.Messages;
import shiftlab.marking.Cell;
import shiftlab.marking.Marks;
import shiftlab.marking.SheetSection;
import shiftlab.marking.typed.Reading.FieldError;
import shiftlab.marking.typed.TypedSheet;
import shiftlab.search.Solution;
import shiftlab.solution.Formulas;
import shiftlab.solution.WorkedSteps;

/** What may be said about each cell of a task whose solution is no secret. */
public final class CellHelp {
  private final Messages messages;
  private final Marks solved;
  private final RedoSteps redo;
  private final RightValues right;

  public CellHelp(Solution solution, Messages messages) {
    this.messages = messages;
    solved = Marks.solved(solution);
    redo = new RedoSteps(solved, messages);
    right = new RightValues(solved, new WorkedSteps(solution, messages));
  }

  /** Without a task, the shift of any trace row but the first is unknown. */
  public static String label(Cell cell, Messages messages) {
    return Labels.of(cell, TypedSheet.EMPTY, messages);
  }

  /** Why fields cannot be read, by their names. */
  public static Map<String, String> errors(List<FieldError> errors, Messages messages) {
    Map<String, String> worded = new HashMap<>();
    errors.forEach(
        error ->
            worded.put(
                error.field(), messages.about("sheet.problem", error.problem(), error.detail())));
    return worded;
  }

  public String label(Cell cell) {
    return Labels.of(cell, solved, messages);
  }

  /** The cell as a question. */
  public String question(Cell cell) {
    int subject =
        cell.kind().part() == SheetSection.TRACE ? solved.rowStart(cell.index()) : cell.index();
    return messages.get(
        "practice.question." + cell.kind().id(), subject, Formulas.hashName(cell.index()));
  }

  public Picture picture(Cell cell) {
    return Picture.of(cell, solved, messages);
  }

  /** The step with the right earlier values put in, but not its result. */
  public String withNumbers(Cell cell) {
    return redo.step(cell);
  }

  public String value(Cell cell) {
    return right.value(cell);
  }

  /** The step with its result. */
  public String worked(Cell cell) {
    return right.step(cell);
  }
}
