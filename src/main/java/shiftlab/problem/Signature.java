package shiftlab.problem;

import java.util.function.IntPredicate;

/**
 * The problem of decoding a message: cut its signature out, and turn the alphabet back to front.
 */
record Signature(String message, String signature) implements Puzzle {
  static final int MAX_LENGTH = 5000;

  private static final int SHORTEST_REST = 2;
  private static final String ABSENT = "*";

  static Signature read(CaseLines lines) throws InvalidCaseException {
    IntPredicate lowerCase = letter -> letter >= 'a' && letter <= 'z';
    String message = lines.text("the message", lowerCase, SHORTEST_REST + 1, MAX_LENGTH);
    Signature read =
        new Signature(
            message, lines.text("the signature", lowerCase, 1, message.length() - SHORTEST_REST));
    if (read.occurrences() > 1) {
      throw lines.invalid(
          "the signature occurs " + read.occurrences() + " times, but may occur only once");
    }
    return read;
  }

  static String mirrored(String text) {
    StringBuilder mirrored = new StringBuilder(text.length());
    text.chars().forEach(letter -> mirrored.append((char) ('a' + 'z' - letter)));
    return mirrored.toString();
  }

  int occurrences() {
    return Kmp.of(signature).shiftsIn(message).length;
  }

  @Override
  public String input() {
    return message + "\n" + signature + "\n";
  }

  @Override
  public String answer() {
    int[] shifts = Kmp.of(signature).shiftsIn(message);
    return shifts.length == 0
        ? ABSENT
        : mirrored(
            message.substring(0, shifts[0]) + message.substring(shifts[0] + signature.length()));
  }

  @Override
  public CaseOutcome judge(String given) {
    if (!isInForm(given)) {
      return CaseOutcome.UNREADABLE;
    }
    return given.equals(answer()) ? CaseOutcome.RIGHT : CaseOutcome.WRONG;
  }

  @Override
  public boolean isInForm(String given) {
    return given.equals(ABSENT) || given.chars().anyMatch(Character::isLetter);
  }
}
