package shiftlab.insight;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** The mean and spread of the values added so far. */
public final class Mean {
  private int count;
  private double sum;
  private double squares;

  void add(double value) {
    count++;
    sum += value;
    squares += value * value;
  }

  public int count() {
    return count;
  }

  /** NaN while there are no values. */
  public double value() {
    return sum / count;
  }

  /** To one decimal, or null while there are no values. */
  @Nullable BigDecimal rounded() {
    return count == 0 ? null : BigDecimal.valueOf(value()).setScale(1, RoundingMode.HALF_UP);
  }

  double deviation() {
    return count < 2 ? 0 : Math.sqrt(Math.max(0, squares - sum * sum / count) / (count - 1));
  }
}
