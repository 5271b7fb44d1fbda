package shiftlab.sheet;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Messages;
import shiftlab.marking.Marks;
import shiftlab.marking.SheetSection;
import shiftlab.marking.typed.TypedSheet;
import shiftlab.part.worksheet.HandedInSheet;
import shiftlab.search.Coding;
import shiftlab.search.Task;

/** A worksheet in a lab report. */
public record ReportedSheet(SheetView sheet) {
  public static ReportedSheet of(
      HandedInSheet sheet, Set<SheetSection> asked, boolean marked, Messages messages) {
    return of(sheet.served().task(), sheet.typed(), marked ? sheet.marks() : null, asked, messages);
  }

  /** Without marks it has no verdicts. */
  public static ReportedSheet of(
      Task task,
      TypedSheet typed,
      @Nullable Marks marks,
      Set<SheetSection> asked,
      Messages messages) {
    SheetTask worksheet = new SheetTask(task, Coding.charCodes(task), true, asked);
    return new ReportedSheet(SheetView.reported(worksheet, typed, marks, messages));
  }
}
