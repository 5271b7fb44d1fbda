package shiftlab.grade;

import java.math.BigDecimal;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import shiftlab.attempt.PartAttempt;
import shiftlab.marking.Score;
import shiftlab.part.FurtherPart;
import shiftlab.part.written.Answer;

/**
 * How a further part's share comes about. No attempt counts while the part has an oral mark. Where
 * the best counts, a marked attempt stands while a later one awaits its mark.
 */
public record PartResult(
    FurtherPart part,
    List<Scored> attempts,
    @Nullable Scored counted,
    @Nullable BigDecimal oralMark,
    boolean awaitsMark) {

  /** An attempt with its share, which is null while one of its answers has no mark. */
  public record Scored(PartAttempt attempt, @Nullable BigFraction share, boolean late) {

    /** Out of 100, before lateness. */
    public @Nullable BigDecimal score() {
      return share == null ? null : Score.rounded(share.multiply(100));
    }
  }

  GradeLine grade(int weight) {
    return oralMark == null
        ? line(part, weight, counted, awaitsMark)
        : new GradeLine(part.id(), weight, Answer.shareOf(oralMark), false, false, false);
  }

  static GradeLine line(FurtherPart part, int weight, @Nullable Scored by, boolean awaitsMark) {
    BigFraction share = by == null ? null : by.share();
    return new GradeLine(part.id(), weight, share, by != null && by.late(), false, awaitsMark);
  }
}
