package shiftlab.insight;

import java.math.BigDecimal;
import java.math.RoundingMode;
import shiftlab.http.Messages;

/** Numbers as the instructor's pages show them. */
public final class Figures {
  static final String NONE = "—";

  private Figures() {}

  /** A statistic, to one decimal. */
  public static String rough(double number, Messages messages) {
    return Double.isNaN(number)
        ? NONE
        : messages.decimal(BigDecimal.valueOf(number).setScale(1, RoundingMode.HALF_UP));
  }
}
