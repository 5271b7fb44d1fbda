package shiftlab.roster.list;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells what kind of value a cell of a roster holds, by its look. */
final class RosterCells {
  static final String GROUP_CODE = "\\p{L}{1,6}[-–‑]\\d{1,4}[\\p{L}\\d/-]{0,6}";

  private static final BigDecimal MAX_NUMBER = BigDecimal.valueOf(9999);
  private static final Pattern NUMBER =
      Pattern.compile("(?U)[№#]? ?(\\d{1,9}([.,]0{1,20}|([.,]\\d{1,20})?[eE]\\+?\\d{1,2})?)[.)]?");
  private static final Pattern EMAIL =
      Pattern.compile("[^\\s@,;:<>()\"]++@(?!\\.|.*\\.\\.)[\\p{L}\\p{N}.-]+\\.[\\p{L}\\p{N}-]{2,}");
  private static final Pattern WORDS = Pattern.compile("\\p{L}[\\p{L}\\p{M}\\p{Pd}'’‘`´?., ()]++");
  private static final Pattern GROUP = Pattern.compile(GROUP_CODE);
  private static final Pattern CODE = Pattern.compile("(?=.*\\d)[\\p{L}\\d][\\p{L}\\d/ -]{0,19}");

  private static final Pattern ERROR =
      Pattern.compile("#(\\p{Lu}[\\p{Lu}/0'’]{1,14}[!?]|N/A|Н/Д)|Err:\\d{3}");

  private RosterCells() {}

  static Optional<Integer> number(String cell) {
    Matcher number = NUMBER.matcher(cell);
    if (!number.matches()) {
      return Optional.empty();
    }
    BigDecimal value = new BigDecimal(number.group(1).replace(',', '.')).stripTrailingZeros();
    boolean fits = value.scale() <= 0 && value.signum() > 0 && value.compareTo(MAX_NUMBER) <= 0;
    return fits ? Optional.of(value.intValue()) : Optional.empty();
  }

  static boolean isEmail(String cell) {
    return EMAIL.matcher(cell).matches();
  }

  static boolean isName(String cell) {
    return WORDS.matcher(NameCell.of(cell).name()).matches();
  }

  static boolean isGroup(String cell) {
    return GROUP.matcher(cell).matches();
  }

  /** Short and with a digit, as an ID or a group is. */
  static boolean isCode(String cell) {
    return CODE.matcher(cell).matches();
  }

  /** What a formula shows when it fails, in any language. */
  static boolean isError(String cell) {
    return ERROR.matcher(cell).matches();
  }
}
