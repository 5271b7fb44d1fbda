package shiftlab.marking;

import java.math.BigDecimal;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The marking of some items of equal weight, in a form from which their share follows under any
 * slip penalty without marking them again.
 *
 * @param right how many items are right
 * @param slips for each {@linkplain Verdict#CARRIED carried} item, how many wrong cells it rests on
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

  /** The share that the items earn together, from 0 to 1. */
  public BigFraction share(BigDecimal slipPenalty) {
    BigFraction sum = BigFraction.of(right);
    for (int wrongCells : slips) {
      sum = sum.add(ofCarried(slipPenalty, wrongCells));
    }
    return sum.divide(outOf);
  }
}
