package shiftlab.part.written;

import java.math.BigDecimal;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import shiftlab.marking.Score;

/**
 * A version of an answer, without its text. It came with that attempt, and is part of the later
 * ones until one of them changes it.
 */
public record Answer(
    int studentId, int question, int attempt, boolean blank, @Nullable BigDecimal mark) {
  /** Written and oral marks go from 0 to this. */
  public static final BigDecimal TOP_MARK = BigDecimal.TEN;

  public static final int MAX_LENGTH = 3_000;

  /** The student's words, and the instructor's note on them. */
  public record Text(String body, String note) {}

  /** What a written or oral mark is of the top one. */
  public static BigFraction shareOf(BigDecimal mark) {
    return Score.exact(mark).divide(Score.exact(TOP_MARK));
  }

  /** An empty answer earns nothing, and nobody has to say so. */
  public boolean awaitsMark() {
    return !blank && mark == null;
  }
}
