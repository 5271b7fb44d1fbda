package shiftlab.marking;

import java.math.BigDecimal;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * How many of some equal items are right. {@code slips} has a number for each carried item: the
 * wrong cells that it rests on. So a share follows under any slip penalty, without marking again.
 */
public record Credit(int right, int outOf, List<Integer> slips) {
  public Credit {
    slips = List.copyOf(slips);
  }

  /** What a carried item earns, from 0 to 1, when it rests on so many slips. */
  public static BigFraction ofCarried(BigDecimal slipPenalty, int slips) {
    return Score.exact(
        BigDecimal.ONE
            .subtract(slipPenalty.multiply(BigDecimal.valueOf(slips)))
            .max(BigDecimal.ZERO));
  }

  /** From 0 to 1. */
  public BigFraction share(BigDecimal slipPenalty) {
    BigFraction sum = BigFraction.of(right);
    for (int wrongCells : slips) {
      sum = sum.add(ofCarried(slipPenalty, wrongCells));
    }
    return sum.divide(outOf);
  }
}
