package shiftlab.attempt;

import java.util.OptionalInt;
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

  /** What is to come of a save. If it has a next revision, the text is to be written under that. */
  record Saving(Outcome.Kind kind, OptionalInt next) {}

  default Saving saving(Claim claim, boolean sameText) {
    Integer base = claim.baseRevision();
    if (base != null && base != revision() && !isBy(claim)) {
      return new Saving(sameText ? Outcome.Kind.SAVED : Outcome.Kind.CONFLICT, OptionalInt.empty());
    }
    // A save of the same text is no newer work, so it must not turn other tabs stale.
    return new Saving(
        Outcome.Kind.SAVED,
        hasOvertaken(claim)
            ? OptionalInt.empty()
            : OptionalInt.of(revision() + (sameText ? 0 : 1)));
  }

  /** Whether the claim is a slow request, and the same tab's next one is here already. */
  default boolean hasOvertaken(Claim claim) {
    return isBy(claim) && claim.edits() < writerEdits();
  }

  private boolean isBy(Claim claim) {
    return !writer().isEmpty() && writer().equals(claim.writer());
  }
}
