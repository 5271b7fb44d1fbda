package shiftlab.solution;

/** A step of a run at which a player can open. The index is a shift, or i for a table value. */
public record Moment(Event event, int index) {
  public static final Moment END = new Moment(Event.SEARCH_ENDED, 0);

  /** What has just happened at the step. */
  public enum Event {
    WEIGHT_FOUND,
    PATTERN_HASHED,
    WINDOW_HASHED,
    HASH_TESTED,
    /** Rabin–Karp has told whether the pattern occurs at the shift. */
    WINDOW_JUDGED,
    VALUE_WRITTEN,
    /** KMP has counted the letters that match at the shift. */
    LETTERS_MATCHED,
    /** KMP has moved on from the shift. */
    PATTERN_MOVED,
    OCCURRENCE_FOUND,
    SEARCH_ENDED
  }
}
