package shiftlab.marking.diagnosis;

import java.util.Locale;
import org.apache.commons.numbers.fraction.BigFraction;

/** How deep a mistake goes, which decides what it costs when a sheet is marked by method. */
public enum MistakeKind {
  /** The right algorithm, written another way or as the handout misprints it. */
  NOTATION,
  /** One faulty step in the right algorithm. */
  STEP,
  /** The algorithm's point is missing, or the work is skipped. */
  IDEA;

  /** The share of a part that a mistake of notation takes, however often it shows there. */
  public static final BigFraction NOTATION_COST = BigFraction.of(15, 100);

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
