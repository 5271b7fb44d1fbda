package shiftlab.marking.cost;

import java.util.Locale;
import shiftlab.marking.Marks;
import shiftlab.marking.Scheme;
import shiftlab.marking.Score;

/** How verdicts become credit. The verdicts themselves are the same under both. */
public enum Marking {
  /**
   * A mistake that is diagnosed for sure is charged once, by its kind. An answer earns credit only
   * with the work behind it.
   */
  METHOD,
  /** Every cell earns or loses on its own. */
  CELLS;

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The score alone. Marking by cells then skips the diagnosis, which it does not need. */
  public Score score(Marks marks, Scheme scheme) {
    return this == CELLS ? marks.score(scheme) : Assessment.of(marks, scheme, this).score();
  }
}
