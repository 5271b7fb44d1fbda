package shiftlab.marking.typed;

/**
 * Why a field cannot be read. None of these depends on the right answers, so none gives one away.
 */
public enum Problem {
  NOT_A_NUMBER,
  SEVERAL_NUMBERS,
  TOO_MANY_DIGITS,
  NOT_A_SET,
  TOO_MANY_ROWS,
  DIGIT_MISSING,
  DIGIT_OUT_OF_RANGE,
  DIGIT_REPEATED
}
