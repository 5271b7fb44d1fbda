package shiftlab.json;

import java.util.List;
import java.util.stream.Stream;

/**
 * A file that is not a variant set. Commands print its English message, and pages word its reason
 * as {@code sets.unreadable.<reason>}.
 */
public final class UnreadableSetException extends Exception {
  /**
   * Why the file was refused. Where the wording begins with a detail, that is a place such as
   * {@code variants[2].text}.
   */
  public enum Reason {
    TOO_LARGE("the file is larger than %s KiB"),

    NOT_JSON("this is not valid JSON: see line %s, near column %s"),
    NOT_A_SET("the file must be one JSON object with an array \"variants\""),
    TOO_MANY_VARIANTS("a set may have at most %s variants"),
    UNKNOWN_FIELD("the set has no \"radix\" but an unknown field \"%s\"; is it misspelt?"),
    MISSING("%s is missing"),
    NOT_AN_OBJECT("%s is not an object"),
    NOT_A_STRING("%s is not a string in quotes"),
    NOT_A_NUMBER("%s is not a whole number, or is far too large"),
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
