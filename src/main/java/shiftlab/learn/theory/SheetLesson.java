package shiftlab.learn.theory;

import java.util.EnumSet;
import shiftlab.http.Messages;
import shiftlab.marking.Sheet;
import shiftlab.marking.SheetSection;
import shiftlab.marking.typed.TypedSheet;
import shiftlab.search.Solution;
import shiftlab.sheet.SheetState;
import shiftlab.sheet.SheetTask;
import shiftlab.sheet.SheetView;

/** The page on the worksheet shows a finished one, for the task of the Rabin–Karp page. */
record SheetLesson(SheetView sheet) {

  static SheetLesson of(Messages messages) {
    Solution example = Examples.HASHING;
    return new SheetLesson(
        SheetView.handedIn(
            new SheetTask(
                example.task(), example.coding(), true, EnumSet.allOf(SheetSection.class)),
            TypedSheet.of(Sheet.solved(example)),
            new SheetState.Unchecked(),
            messages));
  }
}
