package shiftlab.json;

import java.util.List;
import java.util.stream.Stream;

/**
 * A file that is not a variant set. Commands print its English message, and pages word its reason
 * as {@code sets.unreadable.<reason>}.
 */
public final class UnreadableSetException extends Exception {
  /**
   * Why the file was refused, with the meaning of its details. A place is like variants[2].text.
   */
  public enum Reason {
    /** Details: the limit in KiB. */
    TOO_LARGE("the file is larger than %s KiB"),

    /** Details: the line, the column. */
    NOT_JSON("this is not valid JSON: see line %s, near column %s"),
    NOT_A_SET("the file must be one JSON object with an array \"variants\""),
    /** Details: the limit. */
    TOO_MANY_VARIANTS("a set may have at most %s variants"),
    /** Details: the name. */
    UNKNOWN_FIELD("the set has no \"radix\" but an unknown field \"%s\"; is it misspelt?"),
    /** Details: the place. */
    MISSING("%s is missing"),
    /** Details: the place. */
    NOT_AN_OBJECT("%s is not an object"),
    /** Details: the place. */
    NOT_A_STRING("%s is not a string in quotes"),
    /** Details: the place. */
    NOT_A_NUMBER("%s is not a whole number, or is far too large"),
    /** Details: the limit. */
    BAD_ID("the id must be one line of at most %s characters");

    private final String english;

    Reason(String english) {
      this.english = english;
    }
  }

  private final Reason reason;
  private final List<String> details;

  UnreadableSetException(Reason reason, Object... details) {
    super(reason.english.formatted(details));
    this.reason = reason;
    this.details = Stream.of(details).map(String::valueOf).toList();
  }

  public Reason reason() {
    return reason;
  }

  public List<String> details() {
    return details;
  }
}
