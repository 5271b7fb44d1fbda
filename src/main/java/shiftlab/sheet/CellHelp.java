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

/**
 * Words and pictures for asking about a task one cell at a time, as guided practice and the defence
 * do. It knows the right values, so its caller decides what to show.
 */
public final class CellHelp {
  private final Messages messages;
  private final Marks solved;
  private final RedoSteps redo;
  private final RightValues right;

  public CellHelp(Solution solution, Messages messages) {
    this.messages = messages;
    solved = Marks.solved(solution);
    redo = new RedoSteps(solved.sheet(), solved.rowStarts(), messages);
    right = RightValues.of(solved, messages);
  }

  /** The name of a cell of no sheet in particular. The shift of a trace row is then unknown. */
  public static String label(Cell cell, Messages messages) {
    return Labels.of(cell, TypedSheet.EMPTY, messages);
  }

  /** Why each field could not be read, by the name of the field. */
  public static Map<String, String> errors(List<FieldError> errors, Messages messages) {
    Map<String, String> worded = new HashMap<>();
    errors.forEach(
        error ->
            worded.put(
                error.field(), messages.about("sheet.problem", error.problem(), error.detail())));
    return worded;
  }

  public String label(Cell cell) {
    return Labels.of(cell, solved.sheet(), messages);
  }

  /** The question that this cell answers. */
  public String question(Cell cell) {
    int subject =
        cell.kind().section() == SheetSection.TRACE ? solved.rowStart(cell.index()) : cell.index();
    return messages.get(
        "practice.question." + cell.kind().id(),
        subject,
        cell.kind() == Cell.Kind.F
            ? messages.notation().cell(cell.index())
            : Formulas.hashName(cell.index()));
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

  /** The step with its right result. */
  public String worked(Cell cell) {
    return right.step(cell);
  }
}
