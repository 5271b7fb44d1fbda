package shiftlab.solution;

/**
 * Names a step of a run, so that a player can open at it.
 *
 * @param index the shift at which the event happens, or i for a value of the table
 */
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
