package shiftlab.part.written;

import java.math.BigDecimal;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import shiftlab.marking.Score;

/**
 * One version of a student's answer to a question, without its text. It came with the attempt of
 * that number, and also belongs to later attempts until one of them changes it.
 */
public record Answer(
    int studentId, int question, int attempt, boolean blank, @Nullable BigDecimal mark) {
  /** Written and oral marks go from 0 to this. */
  public static final BigDecimal TOP_MARK = BigDecimal.TEN;

  public static final int MAX_LENGTH = 3_000;

  /** The student's words, and the instructor's note on them. */
  public record Text(String body, String note) {}

  /** A written or oral mark as a share from 0 to 1. */
  public static BigFraction shareOf(BigDecimal mark) {
    return Score.exact(mark).divide(Score.exact(TOP_MARK));
  }

  /** A blank answer earns nothing without being marked. */
  public boolean awaitsMark() {
    return !blank && mark == null;
  }
}
