package shiftlab.sets;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.attempt.ServedTask;
import shiftlab.http.Messages;
import shiftlab.marking.SheetSection;
import shiftlab.search.Coding;
import shiftlab.search.Notation;
import shiftlab.search.Solution;
import shiftlab.sheet.SheetTask;
import shiftlab.sheet.SheetView;
import shiftlab.variant.Variant;

/** A task on paper: a student's, or just a variant of a set. */
record PrintedTask(@Nullable Student student, ServedTask served) {
  /** The task with its blank sheet or its key. */
  record WithSheet(PrintedTask of, SheetView sheet) {}

  static PrintedTask of(Variant variant) {
    return new PrintedTask(
        null,
        new ServedTask(
            variant.number(),
            variant.task(),
            Coding.alphabetical(variant.task()),
            false,
            Notation.HANDOUT));
  }

  WithSheet blank(Set<SheetSection> asked, Messages messages) {
    SheetTask worksheet =
        new SheetTask(
            served.task(), served.coding(), served.codingFixed(), served.notation(), asked);
    return new WithSheet(this, SheetView.paper(worksheet, messages));
  }

  WithSheet key(Messages messages) {
    return new WithSheet(
        this,
        SheetView.key(
            Solution.of(served.task(), served.coding()), messages.writing(served.notation())));
  }
}
