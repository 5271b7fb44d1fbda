package shiftlab.marking;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The exact share, from 0 to 1, that each section of a sheet earned. Only what is shown gets
 * rounded.
 */
public record Score(Scheme scheme, Map<SheetSection, BigFraction> shares) {

  public BigFraction share(SheetSection section) {
    return shares.getOrDefault(section, BigFraction.ZERO);
  }

  /** What a section earned, out of its weight. */
  public BigDecimal earned(SheetSection section) {
    return rounded(share(section).multiply(scheme.weight(section)));
  }

  /** The total out of 100. */
  public BigDecimal total() {
    return rounded(exactTotal());
  }

  /** The same before it is rounded. */
  public BigFraction exactTotal() {
    BigFraction sum = BigFraction.ZERO;
    int whole = 0;
    for (SheetSection section : shares.keySet()) {
      // Most sections earn everything, and adding fractions is slow.
      if (share(section).equals(BigFraction.ONE)) {
        whole += scheme.weight(section);
      } else {
        sum = sum.add(share(section).multiply(scheme.weight(section)));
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
