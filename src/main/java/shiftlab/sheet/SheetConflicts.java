package shiftlab.sheet;

import java.util.List;
import shiftlab.form.Conflict;
import shiftlab.http.Messages;
import shiftlab.marking.typed.TypedSheet;

/** Compares two versions of a sheet, such as those of two browser tabs. */
public final class SheetConflicts {
  private SheetConflicts() {}

  /** The cells in which they differ, in the order of the work. */
  public static List<Conflict> between(
      SheetTask worksheet, TypedSheet here, TypedSheet there, Messages messages) {
    return new SheetBuilder(SheetMode.TYPING, worksheet, here, Remarks.NONE, messages)
        .build(Math.max(here.traceRows(), there.traceRows()), null)
        .cells()
        .map(cell -> new Conflict(cell.label(), cell.text(), worksheet.text(there, cell.name())))
        .filter(conflict -> !conflict.here().strip().equals(conflict.there().strip()))
        .toList();
  }
}
