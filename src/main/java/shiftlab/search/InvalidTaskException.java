package shiftlab.search;

import java.util.Arrays;
import java.util.List;

/** A task or coding that cannot be worked. The cause is data, so that any language can word it. */
public final class InvalidTaskException extends IllegalArgumentException {
  /** What is wrong, with the meaning of its details. */
  public enum Reason {
    EMPTY_PATTERN,
    /** Details: m, n. */
    PATTERN_LONGER_THAN_TEXT,
    /** Details: n, the limit. */
    TEXT_TOO_LONG,
    /** Details: q. */
    NOT_PRIME,
    /** Details: q. */
    PRIME_TOO_LARGE,
    /** Details: d, the limit. */
    RADIX_OUT_OF_RANGE,
    /** Details: the number of different letters, d. */
    MORE_LETTERS_THAN_DIGITS,
    /** Details: the letter. */
    LETTER_WITHOUT_DIGIT,
    /** Details: the letter, the largest digit. */
    DIGIT_OUT_OF_RANGE,
    /** Details: the letter, the earlier letter with the same digit. */
    DIGIT_REPEATED,
    /** The text or the pattern holds U+FFFD, which stands for bytes that could not be decoded. */
    UNDECODED_LETTER
  }

  private final Reason reason;
  private final List<String> details;

  InvalidTaskException(Reason reason, Object... details) {
    super(reason + " " + Arrays.toString(details));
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
