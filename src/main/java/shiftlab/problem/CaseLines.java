package shiftlab.problem;

import java.util.Iterator;
import java.util.function.IntPredicate;

/**
 * Reads one case line by line. Blank lines and the spaces around a line mean nothing. Each value is
 * read under the name that an error gives it, such as "the pattern".
 */
final class CaseLines {
  private final Iterator<String> lines;
  private String ahead = "";
  private int aheadNumber;
  private int number;

  CaseLines(String text) {
    lines = text.lines().iterator();
  }

  /** As {@link String#strip}, but no-break spaces go too. */
  static String trim(String line) {
    return line.replace('\u00A0', ' ').strip();
  }

  boolean hasNext() {
    while (ahead.isEmpty() && lines.hasNext()) {
      ahead = trim(lines.next());
      aheadNumber++;
    }
    return !ahead.isEmpty();
  }

  String text(String name, IntPredicate allowed, int shortest, int longest)
      throws InvalidCaseException {
    String line = next(name);
    int[] characters = line.codePoints().toArray();
    for (int i = 0; i < characters.length; i++) {
      if (!allowed.test(characters[i])) {
        throw invalid(
            "%s may not contain '%c' (U+%04X, character %s)"
                .formatted(name, characters[i], characters[i], i + 1));
      }
    }
    if (characters.length < shortest || characters.length > longest) {
      throw invalid(name + " has length " + outside(characters.length, shortest, longest));
    }
    return line;
  }

  int[] numbers(String name, int count) throws InvalidCaseException {
    String wanted = count == 1 ? "one whole number" : "whole numbers on one line";
    return Numbers.read(next(name))
        .filter(numbers -> numbers.length == count)
        .orElseThrow(() -> invalid(name + " must be " + wanted));
  }

  int number(String name, int least, int most) throws InvalidCaseException {
    return within(name, numbers(name, 1)[0], least, most);
  }

  int within(String name, int value, int least, int most) throws InvalidCaseException {
    if (value < least || value > most) {
      throw invalid(name + " is " + outside(value, least, most));
    }
    return value;
  }

  void requireEnd() throws InvalidCaseException {
    if (hasNext()) {
      throw new InvalidCaseException(
          aheadNumber, "the case is over, but the input goes on; give one case only");
    }
  }

  /** A fault of the line that was read last. */
  InvalidCaseException invalid(String cause) {
    return new InvalidCaseException(number, cause);
  }

  private String next(String name) throws InvalidCaseException {

    if (!hasNext()) {
      throw new InvalidCaseException(number + 1, "the input ends where " + name + " should be");
    }
    String line = ahead;
    ahead = "";
    number = aheadNumber;
    return line;
  }

  private static String outside(int value, int least, int most) {
    return (value == Integer.MAX_VALUE ? "too large" : value)
        + "; it must be "
        + (least == most ? least : "from " + least + " to " + most);
  }
}
