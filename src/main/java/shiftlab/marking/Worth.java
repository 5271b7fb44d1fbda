package shiftlab.marking;

import java.math.BigDecimal;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** What some part of the lab is worth, in its assignment's points. */
public record Worth(BigFraction exact) {
  /** A sheet that belongs to no assignment. */
  public static final Worth HUNDRED = new Worth(BigFraction.of(100));

  public BigDecimal most() {
    return Score.rounded(exact);
  }

  /** What a share from 0 to 1 earns. */
  public @Nullable BigDecimal of(@Nullable BigFraction share) {
    return share == null ? null : piece(share).most();
  }

  public Points points(@Nullable BigFraction share) {
    return new Points(of(share), most());
  }

  public Worth piece(BigFraction share) {
    return new Worth(exact.multiply(share));
  }
}
