package shiftlab.attempt;

/** What came of saving or handing in. {@code attempt} is the one made or repeated, else 0. */
public record Outcome(Kind kind, Work work, int attempt) {

  /** Only {@code ACCEPTED} uses an attempt. */
  public enum Kind {
    SAVED,
    ACCEPTED,
    UNCHANGED,
    UNREADABLE,
    BLANK,
    CONFLICT,
    TASK_CHANGED,
    CLOSED,
    NO_ATTEMPTS
  }

  public static Outcome of(Kind kind, Work work) {
    return new Outcome(kind, work, 0);
  }
}
