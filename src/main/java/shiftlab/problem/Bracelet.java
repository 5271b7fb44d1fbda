package shiftlab.problem;

import java.util.Arrays;

/** The problem of finding where a word starts on a circle of letters. */
record Bracelet(String circle, String word) implements Puzzle {
  static final int MAX_LENGTH = 5000;

  static Bracelet read(CaseLines lines) throws InvalidCaseException {
    String circle = lines.text("the circle", Character::isLetterOrDigit, 1, MAX_LENGTH);
    int length = circle.codePointCount(0, circle.length());
    return new Bracelet(circle, lines.text("the word", Character::isLetterOrDigit, 1, length));
  }

  @Override
  public String input() {
    return circle + "\n" + word + "\n";
  }

  @Override
  public String answer() {
    return Integer.toString(rightAnswers()[0]);
  }

  @Override
  public CaseOutcome judge(String given) {
    return Numbers.judgeOne(given, position -> Arrays.binarySearch(rightAnswers(), position) >= 0);
  }

  private int[] rightAnswers() {
    int length = circle.codePointCount(0, circle.length());
    int[] positions =
        Arrays.stream(Kmp.of(word).shiftsIn(circle + circle))
            .filter(shift -> shift < length)
            .map(shift -> shift + 1)
            .toArray();
    return positions.length == 0 ? new int[] {-1} : positions;
  }
}
