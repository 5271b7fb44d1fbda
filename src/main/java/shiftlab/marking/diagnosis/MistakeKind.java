package shiftlab.marking.diagnosis;

import java.util.Locale;

/** How deep a mistake goes, which decides what it costs when a sheet is marked by method. */
public enum MistakeKind {
  /** The right algorithm, written another way or as the handout misprints it. */
  NOTATION,
  /** One faulty step in the right algorithm. */
  STEP,
  /** The algorithm's point is missing, or the work is skipped. */
  IDEA;

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
