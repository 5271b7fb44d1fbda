package shiftlab.app;

import java.util.List;
import java.util.Locale;
import shiftlab.problem.InvalidCaseException;
import shiftlab.problem.InvalidCaseException.Field;

/** Words what is wrong with a case given to {@code problem solve}. */
final class CaseErrors {
  private CaseErrors() {}

  static String english(InvalidCaseException e) {
    String field = name(e.field());
    List<Object> details = e.details();
    String cause =
        switch (e.reason()) {
          case ENDS_EARLY -> "the input ends where " + field + " should be";
          case EXTRA_LINE -> "the case is over, but the input goes on; give one case only";
          case LENGTH -> field + " has length " + outside(details);
          case RANGE -> field + " is " + outside(details);
          case CHARACTER ->
              "%s may not contain '%s' (U+%04X, character %s)"
                  .formatted(field, details.get(0), (Integer) details.get(1), details.get(2));
          case NOT_NUMBERS ->
              field
                  + " must be "
                  + (details.get(0).equals(1) ? "one whole number" : "whole numbers on one line");
          case WORD_COUNT ->
              "K is " + details.get(1) + ", but the number of words is " + details.get(0);
          case REPEATED -> field + " occurs " + details.get(0) + " times, but may occur only once";
        };
    return "line " + e.line() + ": " + cause;
  }

  private static String outside(List<Object> details) {
    Object value = details.get(0);
    Object least = details.get(1);
    Object most = details.get(2);
    return (value.equals(Integer.MAX_VALUE) ? "too large" : value)
        + "; it must be "
        + (least.equals(most) ? least : "from " + least + " to " + most);
  }

  private static String name(Field field) {
    return switch (field) {
      case N, K -> field.name();
      case SIZES -> "N and K";
      case SMALL_ROW -> "a row of the small picture";
      case LARGE_ROW -> "a row of the large picture";
      default -> "the " + field.name().toLowerCase(Locale.ROOT);
    };
  }
}
