package shiftlab.attempt;

import org.jspecify.annotations.Nullable;
import shiftlab.marking.typed.TypedSheet;

/**
 * What a page sends: the text, and the task and revision that the page was showing. A script that
 * sends no key or revision takes no account of either.
 */
public record Edit(
    TypedSheet typed, String taskKey, @Nullable Integer baseRevision, String writer, int edits)
    implements Revision.Claim {

  public static Edit unconditional(TypedSheet typed) {
    return new Edit(typed, "", null, "", 0);
  }

  public boolean isForAnotherTask(Work work) {
    return !taskKey.isEmpty() && !taskKey.equals(work.served().key());
  }
}
