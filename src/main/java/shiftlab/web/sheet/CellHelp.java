package shiftlab.web.sheet;

import shiftlab.marking.Cell;
import shiftlab.marking.Marks;
import shiftlab.marking.Sheet;
import shiftlab.marking.typed.TypedSheet;
import shiftlab.search.Solution;
import shiftlab.web.page.Messages;
import shiftlab.web.solution.WorkedSteps;

/** What may be said about each cell of a task whose solution is no secret. */
public final class CellHelp {
  private final Messages messages;
  private final Marks solved;
  private final RedoSteps redo;
  private final RightValues right;

  public CellHelp(Solution solution, Messages messages) {
    this.messages = messages;
    solved = Marks.of(Sheet.solved(solution));
    redo = new RedoSteps(solved, messages);
    right = new RightValues(solved, new WorkedSteps(solution, messages));
  }

  /** Without a task, the shift of any trace row but the first is unknown. */
  public static String label(Cell cell, Messages messages) {
    return Labels.of(cell, TypedSheet.EMPTY, messages);
  }

  public String label(Cell cell) {
    return Labels.of(cell, solved, messages);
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
