package shiftlab.search;

import java.util.Arrays;
import java.util.List;

/**
 * A task or coding that cannot be worked. Commands print its English message, and pages word its
 * reason and details.
 */
public final class InvalidTaskException extends IllegalArgumentException {
  /** What is wrong. The English wording shows which details it has. */
  public enum Reason {
    EMPTY_PATTERN("the pattern is empty"),
    PATTERN_LONGER_THAN_TEXT("the pattern (m = %s) is longer than the text (n = %s)"),
    TEXT_TOO_LONG("the text has %s letters, and the limit is %s"),
    NOT_PRIME("q = %s is not a prime"),
    PRIME_TOO_LARGE("q = %s is too large: the prime must be below 2^31"),
    RADIX_OUT_OF_RANGE("the radix is %s, and it must be from 2 to %s"),
    MORE_LETTERS_THAN_DIGITS(
        "the task has %1$s different letters, too many for radix %2$s:"
            + " use a radix of at least %1$s"),
    LETTER_WITHOUT_DIGIT("the coding has no digit for \"%s\""),
    DIGIT_OUT_OF_RANGE("the digit for \"%s\" must be from 0 to %s"),
    DIGIT_REPEATED("the coding gives \"%2$s\" and \"%1$s\" the same digit"),
    UNDECODED_LETTER(
        "the text or the pattern has letters that could not be decoded (U+FFFD);"
            + " use a UTF-8 terminal and locale, such as LC_ALL=C.UTF-8");

    private final String english;

    Reason(String english) {
      this.english = english;
    }
  }

  private final Reason reason;
  private final List<String> details;

  InvalidTaskException(Reason reason, Object... details) {
    super(reason.english.formatted(details));
    this.reason = reason;
    this.details = Arrays.stream(details).map(String::valueOf).toList();
  }

  public Reason reason() {
    return reason;
  }

  public List<String> details() {
    return details;
  }
}
