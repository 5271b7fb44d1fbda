package shiftlab.course.work;

import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** How far a draft of any part has got, with the rule that keeps an older tab from undoing it. */
public interface Revision {
  /** Grows with every change of the text. */
  int revision();

  /** The browser tab that saved last. */
  String writer();

  /** The number of edits that the writer had made by then. */
  int writerEdits();

  /** What a page knew of the draft. A script that names no revision is never behind. */
  interface Claim {
    @Nullable Integer baseRevision();

    String writer();

    int edits();
  }

  /** Has the text written under its new revision, unless that would overwrite newer work. */
  default Outcome.Kind save(Claim claim, boolean sameText, IntConsumer write) {
    Integer base = claim.baseRevision();
    if (base != null && base != revision() && !isBy(claim)) {
      return sameText ? Outcome.Kind.SAVED : Outcome.Kind.CONFLICT;
    }
    if (!hasOvertaken(claim)) {
      // A save of the same text is no newer work, so it must not turn other tabs stale.
      write.accept(revision() + (sameText ? 0 : 1));
    }
    return Outcome.Kind.SAVED;
  }

  /** Whether the claim is a slow request, and the same tab's next one is here already. */
  default boolean hasOvertaken(Claim claim) {
    return isBy(claim) && claim.edits() < writerEdits();
  }

  private boolean isBy(Claim claim) {
    return !writer().isEmpty() && writer().equals(claim.writer());
  }
}
