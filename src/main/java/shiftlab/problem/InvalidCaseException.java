package shiftlab.problem;

import java.util.List;

/** A case that breaks its format or limits. The cause is data, for the caller to word. */
public final class InvalidCaseException extends Exception {
  /** What is wrong. Each constant's comment lists its details, if it has any. */
  public enum Reason {
    ENDS_EARLY,

    EXTRA_LINE,
    /** The length, the least and the most. */
    LENGTH,
    /** The character, its code point and its place in the line. */
    CHARACTER,
    /** How many numbers the line must have. */
    NOT_NUMBERS,
    /** The value, the least and the most. */
    RANGE,
    /** How many words there are, and how many were announced. */
    WORD_COUNT,
    /** How many times the signature occurs. */
    REPEATED
  }

  /** The part of a case that was being read. */
  public enum Field {
    TEXT,
    PATTERN,
    PRIME,
    CIRCLE,
    WORD,
    MESSAGE,
    SIGNATURE,
    STRING,
    SIZES,
    N,
    K,
    SMALL_ROW,
    LARGE_ROW
  }

  private final Reason reason;
  private final Field field;
  private final int line;
  private final List<Object> details;

  InvalidCaseException(Reason reason, Field field, int line, Object... details) {
    super(reason + " " + field + " " + line);
    this.reason = reason;
    this.field = field;
    this.line = line;
    this.details = List.of(details);
  }

  public Reason reason() {
    return reason;
  }

  public Field field() {
    return field;
  }

  /** Counted from 1, blank lines included. */
  public int line() {
    return line;
  }

  public List<Object> details() {
    return details;
  }
}
