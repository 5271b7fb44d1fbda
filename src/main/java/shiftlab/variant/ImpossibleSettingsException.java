package shiftlab.variant;

import java.util.List;
import java.util.stream.Stream;

/**
 * Settings that give no set. Commands print its English message, and pages word its reason and
 * details.
 */
public final class ImpossibleSettingsException extends IllegalArgumentException {
  /** What is wrong. The English wording shows which details it has. */
  public enum Reason {
    COUNT_OUT_OF_RANGE("the count is %s, and it must be from 1 to %s"),
    PATTERN_LENGTH_OUT_OF_RANGE("the pattern length is %s; it must be from %s to %s"),
    TEXT_LENGTH_OUT_OF_RANGE(
        "the text length is %s; with this pattern length and count it must be from %s to %s"),
    LETTER_COUNT_OUT_OF_RANGE("different letters given: %s; give from %s to %s"),
    NOT_A_LETTER("the letters include %s; give letters or digits, with no separator"),
    MIXED_LOOK_ALIKES("the letters mix Latin and Cyrillic look-alikes"),
    NO_PRIMES("give at least one prime"),
    NOT_PRIME("%s is not a prime"),
    PRIME_TOO_LARGE("q = %s would hardly ever give a spurious hit; the limit is %s"),
    PRIME_DIVIDES_RADIX("q = %s divides the radix 10, so only last letters would count"),
    TOO_FEW_FOUND(
        "only %s of %s variants were found; try a longer text, more letters or smaller primes");

    private final String english;

    Reason(String english) {
      this.english = english;
    }
  }

  private final Reason reason;
  private final List<String> details;

  ImpossibleSettingsException(Reason reason, Object... details) {
    super(reason.english.formatted(details));
    this.reason = reason;
    this.details = Stream.of(details).map(Object::toString).toList();
  }

  public Reason reason() {
    return reason;
  }

  public List<String> details() {
    return details;
  }
}
