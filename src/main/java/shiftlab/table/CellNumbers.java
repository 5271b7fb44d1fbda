package shiftlab.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;

/** Writes a spreadsheet's number as text, with the leading zeros that its format gives it. */
final class CellNumbers {
  /** Excel keeps 15 digits; what follows them is the noise of binary fractions. */
  private static final MathContext EXCEL_PRECISION = new MathContext(15);

  private static final int MAX_PLAIN_DIGITS = 40;

  /** Digits with fixed text among them, such as {@code 00000} or {@code 00\-000}. */
  private static final Pattern PADDED_FORMAT = Pattern.compile("0[0 /-]{0,40}");

  private CellNumbers() {}

  static String shown(BigDecimal number, String format) {
    if (Math.abs((long) number.scale()) > MAX_PLAIN_DIGITS
        || number.precision() > MAX_PLAIN_DIGITS) {
      return number.toString();
    }
    BigDecimal value =
        (number.scale() > 0 ? number.round(EXCEL_PRECISION) : number).stripTrailingZeros();
    String digits = value.toPlainString();
    String mask = format.split(";", 2)[0].replace("\\", "").replace("\"", "");
    boolean padded =
        value.scale() <= 0 && value.signum() >= 0 && PADDED_FORMAT.matcher(mask).matches();
    return padded ? fill(mask, digits) : digits;
  }

  private static String fill(String mask, String digits) {
    StringBuilder filled = new StringBuilder(mask);
    int left = digits.length();
    for (int i = mask.length() - 1; i >= 0 && left > 0; i--) {
      if (mask.charAt(i) == '0') {
        filled.setCharAt(i, digits.charAt(--left));
      }
    }
    return digits.substring(0, left) + filled;
  }
}
