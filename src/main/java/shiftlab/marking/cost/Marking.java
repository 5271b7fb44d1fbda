package shiftlab.marking.cost;

import java.util.Locale;
import shiftlab.marking.Marks;
import shiftlab.marking.Scheme;
import shiftlab.marking.Score;

/** How verdicts become credit. The verdicts themselves are the same under both. */
public enum Marking {
  /** A mistake that is named for sure is charged once, by its kind; an answer needs its work. */
  METHOD,
  /** Every cell earns or loses on its own. */
  CELLS;

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The score alone, which by cells needs no diagnoses. */
  public Score score(Marks marks, Scheme scheme) {
    return this == CELLS ? marks.score(scheme) : Assessment.of(marks, scheme, this).score();
  }
}
