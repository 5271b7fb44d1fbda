package shiftlab.json;

import shiftlab.marking.Sheet;
import shiftlab.marking.typed.Problem;
import shiftlab.search.InvalidTaskException;

/** Words in English why a task or a typed value is invalid, for the commands. */
public final class EnglishErrors {
  private EnglishErrors() {}

  public static String of(InvalidTaskException e) {
    String wording =
        switch (e.reason()) {
          case EMPTY_PATTERN -> "the pattern is empty";
          case PATTERN_LONGER_THAN_TEXT -> "the pattern (m = %s) is longer than the text (n = %s)";
          case TEXT_TOO_LONG -> "the text has %s letters, and the limit is %s";
          case UNDECODED_LETTER ->
              "the text or the pattern has letters that could not be decoded (U+FFFD);"
                  + " use a UTF-8 terminal and locale, such as LC_ALL=C.UTF-8";
          case NOT_PRIME -> "q = %s is not a prime";
          case PRIME_TOO_LARGE -> "q = %s is too large: the prime must be below 2^31";
          case RADIX_OUT_OF_RANGE -> "the radix is %s, and it must be from 2 to %s";
          case MORE_LETTERS_THAN_DIGITS ->
              "the task has %1$s different letters, too many for radix %2$s:"
                  + " use a radix of at least %1$s";
          case LETTER_WITHOUT_DIGIT -> "the coding has no digit for \"%s\"";
          case DIGIT_OUT_OF_RANGE -> "the digit for \"%s\" must be from 0 to %s";
          case DIGIT_REPEATED -> "the coding gives \"%2$s\" and \"%1$s\" the same digit";
        };
    return wording.formatted(e.details().toArray());
  }

  /** The rest of a sentence that begins with the value or its field. */
  public static String of(Problem problem) {
    return switch (problem) {
      case NOT_A_NUMBER -> "is not a whole number";
      case SEVERAL_NUMBERS -> "is several numbers where one is needed";
      case TOO_MANY_DIGITS -> "has more than " + Sheet.MAX_DIGITS + " digits";
      case NOT_A_SET -> "is not a set such as [4, 9], \"4, 9\" or \"none\"";
      case TOO_MANY_ROWS -> "has too many rows";
      case DIGIT_MISSING -> "has no digit";
      case DIGIT_OUT_OF_RANGE -> "is not a digit of the radix";
      case DIGIT_REPEATED -> "is the digit of another letter";
    };
  }
}
