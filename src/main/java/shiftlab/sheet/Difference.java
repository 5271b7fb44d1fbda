package shiftlab.sheet;

import java.util.List;
import shiftlab.http.Messages;
import shiftlab.marking.typed.TypedSheet;

/** A cell in which two versions of a sheet differ, such as those of two browser tabs. */
public record Difference(String label, String here, String there) {
  /** In the order of the work. */
  public static List<Difference> between(
      SheetTask worksheet, TypedSheet here, TypedSheet there, Messages messages) {
    return new SheetBuilder(SheetMode.TYPING, worksheet, here, Remarks.NONE, messages)
        .build(Math.max(here.traceRows(), there.traceRows()), null)
        .cells()
        .map(cell -> new Difference(cell.label(), cell.text(), worksheet.text(there, cell.name())))
        .filter(difference -> !difference.here().strip().equals(difference.there().strip()))
        .toList();
  }
}
