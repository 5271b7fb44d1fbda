package shiftlab.attempt;

/**
 * The outcome of saving a draft or of handing in.
 *
 * @param attempt the number of the attempt that was made or repeated, or 0
 * @param revision the draft's revision afterwards, or 0
 */
public record Receipt(Kind kind, int attempt, int revision) {

  /** Only {@code ACCEPTED} uses an attempt. Pages' scripts and messages go by these names. */
  public enum Kind {
    SAVED,
    ACCEPTED,
    /** It repeats an earlier attempt. */
    UNCHANGED,
    UNREADABLE,
    BLANK,
    /** Another tab has saved other texts. */
    CONFLICT,
    TASK_CHANGED,
    CLOSED,
    NO_ATTEMPTS
  }

  public static Receipt of(Kind kind) {
    return new Receipt(kind, 0, 0);
  }

  public boolean isHandedIn() {
    return attempt > 0;
  }
}
