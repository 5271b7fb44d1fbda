package shiftlab.variant;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import shiftlab.search.Letters;

/** An error or a warning of a health report. It is data, so that any language can word it. */
public record Finding(Kind kind, List<String> details) {
  private static final int LONGEST_DETAIL = 120;

  /**
   * What was found. Each constant's comment lists its details. The first three are about a whole
   * set.
   */
  public enum Kind {
    NO_VARIANTS(true),
    /** Details: the count, the limit. */
    TOO_MANY_VARIANTS(true),
    /** Details: d, the limit. */
    RADIX_OUT_OF_RANGE(true),
    /** Details: what was given, the limit. */
    BAD_NUMBER(true),
    /** Details: the number. */
    REPEATED_NUMBER(true),
    /** Details: what was given. */
    NOT_PRIME(true),
    /** Details: q. */
    PRIME_TOO_LARGE(true),
    EMPTY_PATTERN(true),
    /** Details: m, n. */
    PATTERN_LONGER_THAN_TEXT(true),
    /** Details: n, the limit. */
    TOO_LARGE_FOR_WORKSHEET(true),
    /** Details: the number of different letters, d. */
    MORE_LETTERS_THAN_DIGITS(true),
    /** A character that a worksheet cannot show. Details: its code, as U+200B. */
    INVISIBLE_CHARACTER(true),
    NO_OCCURRENCE(false),
    /** Details: the shifts, how many variants have them, the size of the set. */
    COMMON_ANSWER(false),
    /** Details: m, the usual m. */
    UNUSUAL_LENGTH(false),
    /** Details: the stray letters, the letters that mending puts in their place. */
    LOOK_ALIKES(false),
    /** Details: the number of the earlier variant with the same text and pattern. */
    SAME_TASK(false),
    /** A space counts as a letter. */
    HAS_SPACE(false),
    /** A hash then depends on the last letter alone. Details: q, d. */
    PRIME_DIVIDES_RADIX(false);

    private final boolean error;

    Kind(boolean error) {
      this.error = error;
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

  static String code(int letter) {
    return String.format(Locale.ROOT, "U+%04X", letter);
  }

  private static String clipped(Object detail) {
    return Letters.shortened(detail.toString(), LONGEST_DETAIL);
  }
}
