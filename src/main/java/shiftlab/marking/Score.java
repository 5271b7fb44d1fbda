package shiftlab.marking;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;

/** The exact share, from 0 to 1, that each part earned. Only what is shown gets rounded. */
public record Score(Scheme scheme, Map<SheetSection, BigFraction> shares) {

  public BigFraction share(SheetSection part) {
    return shares.getOrDefault(part, BigFraction.ZERO);
  }

  /** What a part earned, out of its weight. */
  public BigDecimal earned(SheetSection part) {
    return rounded(share(part).multiply(scheme.weight(part)));
  }

  /** The total out of 100. */
  public BigDecimal total() {
    return rounded(exactTotal());
  }

  /** The same before it is rounded. */
  public BigFraction exactTotal() {
    BigFraction sum = BigFraction.ZERO;
    int whole = 0;
    for (SheetSection part : shares.keySet()) {
      // Most parts earn everything, and adding fractions is slow.
      if (share(part).equals(BigFraction.ONE)) {
        whole += scheme.weight(part);
      } else {
        sum = sum.add(share(part).multiply(scheme.weight(part)));
      }
    }
    return sum.add(whole).multiply(100).divide(Math.max(1, scheme.totalWeight()));
  }

  /** Half up, to two decimals. */
  public static BigDecimal rounded(BigFraction value) {
    return value.bigDecimalValue(2, RoundingMode.HALF_UP);
  }

  /** The decimal as a fraction, with nothing lost. */
  public static BigFraction exact(BigDecimal value) {
    BigDecimal plain = value.setScale(Math.max(0, value.scale()), RoundingMode.UNNECESSARY);
    return BigFraction.of(plain.unscaledValue(), BigInteger.TEN.pow(plain.scale()));
  }
}
