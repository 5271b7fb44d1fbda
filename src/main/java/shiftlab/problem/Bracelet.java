package shiftlab.problem;

import java.util.Arrays;
import java.util.List;
import shiftlab.marking.diagnosis.Mistake;

/** The problem of finding where a word starts on a circle of letters. */
record Bracelet(String circle, String word) implements Replayable {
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

  @Override
  public List<List<Flaw>> flaws() {
    return List.of(List.of(new Flaw.Plain(Mistake.SHIFT_FOR_POSITION)));
  }

  @Override
  public List<int[]> replay(List<Flaw> flaws) {
    int first = rightAnswers()[0];
    return List.of(new int[] {first > 0 && !flaws.isEmpty() ? first - 1 : first});
  }

  @Override
  public List<int[]> lists(String given) {
    return List.of(Numbers.read(given).orElseThrow());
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
