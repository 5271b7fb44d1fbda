package shiftlab.marking.typed;

import shiftlab.marking.Sheet;

/**
 * Why a field cannot be read. None of these depends on the right answers, so none gives one away.
 */
public enum ReadingProblem {
  NOT_A_NUMBER("is not a whole number"),
  SEVERAL_NUMBERS("is several numbers where one is needed"),
  TOO_MANY_DIGITS("has more than " + Sheet.MAX_DIGITS + " digits"),
  NOT_A_SET("is not a set such as [4, 9], \"4, 9\" or \"none\""),
  TOO_MANY_ROWS("has too many rows"),
  DIGIT_MISSING("has no digit"),
  DIGIT_OUT_OF_RANGE("is not a digit of the radix"),
  DIGIT_REPEATED("is the digit of another letter");

  private final String english;

  ReadingProblem(String english) {
    this.english = english;
  }

  /** For the commands: the rest of a sentence that begins with the value or its field. */
  public String english() {
    return english;
  }
}
