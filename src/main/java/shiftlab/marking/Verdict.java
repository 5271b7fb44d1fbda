package shiftlab.marking;

import java.util.Locale;
import java.util.function.BooleanSupplier;

/** Whether a cell's value is right. */
public enum Verdict {
  BLANK,
  CORRECT,
  /** Not the right value, but it follows correctly from the student's own earlier values. */
  CARRIED,
  WRONG;

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  static Verdict of(boolean correct, BooleanSupplier carried) {
    if (correct) {
      return CORRECT;
    }
    return carried.getAsBoolean() ? CARRIED : WRONG;
  }
}
