package shiftlab.variant;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import shiftlab.search.Letters;

/** An error or a warning of a health report. It is data, so that any language can word it. */
public record Finding(Kind kind, List<String> details) {
  private static final int LONGEST_DETAIL = 120;

  /**
   * What was found. The English wording shows which details it has. The first three are about a
   * whole set.
   */
  public enum Kind {
    NO_VARIANTS(true, "the set has no variants"),
    TOO_MANY_VARIANTS(true, "the set has %s variants, and the limit is %s"),
    RADIX_OUT_OF_RANGE(true, "the radix is %s, and it must be from 2 to %s"),
    BAD_NUMBER(true, "the number \"%s\" is not a whole number from 1 to %s"),
    REPEATED_NUMBER(true, "an earlier variant has the number %s too"),
    NOT_PRIME(true, "q = %s is not a prime"),
    PRIME_TOO_LARGE(true, "q = %s is too large: the prime must be below 2^31"),
    EMPTY_PATTERN(true, "the pattern is empty"),
    PATTERN_LONGER_THAN_TEXT(true, "the pattern (m = %s) is longer than the text (n = %s)"),
    TOO_LARGE_FOR_WORKSHEET(true, "the text has %s letters, and a worksheet holds %s"),
    MORE_LETTERS_THAN_DIGITS(
        true,
        "there are %s different letters, too many for the radix %s; the radix %s fits the whole set"),
    INVISIBLE_CHARACTER(true, "the character %s cannot stand as a letter; type it again"),
    NO_OCCURRENCE(false, "the pattern does not occur in the text"),
    NO_RESUME(false, "KMP never resumes from a border, so the trace hardly tests it"),
    COMMON_ANSWER(false, "the answer, shift %s, is that of %s of the %s variants"),
    UNUSUAL_LENGTH(false, "the pattern has %s letters, and most have %s"),
    LOOK_ALIKES(false, "Latin and Cyrillic look-alikes are mixed; mending turns %s into %s"),
    SAME_TASK(false, "the text and the pattern are those of variant %s"),
    SKIPPED_NUMBER(false, "the numbering has a gap, so this variant also goes to list number %s"),
    HAS_SPACE(false, "there is a space, which counts as a letter"),
    PRIME_DIVIDES_RADIX(false, "q = %s divides the radix %s, so only last letters count");

    private final boolean error;
    private final String english;

    Kind(boolean error, String english) {
      this.error = error;
      this.english = english;
    }

    /** The stable name in JSON and message keys, such as {@code no-occurrence}. */
    public String id() {
      return name().replace('_', '-').toLowerCase(Locale.ROOT);
    }

    public boolean isError() {
      return error;
    }
  }

  static Finding of(Kind kind, Object... details) {
    return new Finding(kind, Stream.of(details).map(Finding::clipped).toList());
  }

  /** The wording for the commands. Pages have their own, in the message files. */
  public String english() {
    return kind.english.formatted(details.toArray());
  }

  static String code(int letter) {
    return String.format(Locale.ROOT, "U+%04X", letter);
  }

  private static String clipped(Object detail) {
    return Letters.shortened(detail.toString(), LONGEST_DETAIL);
  }
}
