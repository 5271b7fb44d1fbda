package shiftlab.attempt;

import java.time.Instant;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import shiftlab.marking.Scheme;
import shiftlab.marking.Score;
import shiftlab.marking.SheetSection;

/** An attempt in short: when it came, and the share that each part of the sheet earned. */
public record Attempt(
    int studentId,
    int number,
    Instant submittedAt,
    boolean onPaper,
    int variant,
    Map<SheetSection, BigFraction> shares)
    implements HandedIn {

  /** The sheet's own score, before lateness and overrides. */
  public Score score(Scheme scheme) {
    return new Score(scheme, shares);
  }
}
