package shiftlab.sheet;

import java.util.Objects;
import shiftlab.http.Messages;
import shiftlab.marking.Cell;
import shiftlab.marking.Cell.Kind;
import shiftlab.marking.Marks;
import shiftlab.marking.SheetSection;
import shiftlab.marking.typed.TypedSheet;
import shiftlab.marking.typed.TypedValues;

/** What cells are called. A row of the trace goes by the shift at which it starts. */
final class Labels {
  static final String UNKNOWN = "?";

  private Labels() {}

  static String of(Cell cell, TypedSheet typed, Messages messages) {
    return at(cell, isInTrace(cell) ? start(cell.index(), typed) : "", messages);
  }

  static String of(Cell cell, Marks marks, Messages messages) {
    return at(cell, isInTrace(cell) ? start(cell.index(), marks) : "", messages);
  }

  static String at(Cell cell, String start, Messages messages) {
    return messages.get(
        "sheet.label." + cell.kind().id(),
        !isInTrace(cell) ? cell.index() : start.isEmpty() ? UNKNOWN : start);
  }

  /** The next shift of the row above, as it was typed. */
  static String start(int row, TypedSheet typed) {
    return row == 1
        ? "0"
        : TypedValues.narrowed(typed.text(new Cell(Kind.NEXT, row - 1).name())).strip();
  }

  private static String start(int row, Marks marks) {
    return row == 1 ? "0" : Objects.toString(marks.sheet().number(Kind.NEXT, row - 1), "");
  }

  private static boolean isInTrace(Cell cell) {
    return cell.kind().part() == SheetSection.TRACE;
  }
}
