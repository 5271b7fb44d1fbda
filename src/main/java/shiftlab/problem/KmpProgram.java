package shiftlab.problem;

import java.util.Arrays;
import shiftlab.search.Notation;

/**
 * A case for the handout's program with KMP. The answer is the shifts, and then the prefix table.
 */
record KmpProgram(String text, String pattern, Notation notation) implements Puzzle {
  KmpProgram(String text, String pattern) {
    this(text, pattern, Notation.HANDOUT);
  }

  static KmpProgram read(CaseLines lines) throws InvalidCaseException {
    String text = lines.text("the text", Character::isLetter, 1, Haystack.MAX_LENGTH);
    return new KmpProgram(text, lines.text("the pattern", Character::isLetter, 1, text.length()));
  }

  @Override
  public String input() {
    return text + "\n" + pattern + "\n";
  }

  @Override
  public String answer() {
    Kmp kmp = Kmp.of(pattern);
    return ProgramAnswer.write(kmp.shiftsIn(text), Numbers.write(written(kmp)));
  }

  @Override
  public CaseOutcome judge(String given) {
    Kmp kmp = Kmp.of(pattern);
    int[] whole = written(kmp);
    // Books often end a table that has a lead one value early.
    int[] shortened = Arrays.copyOf(whole, pattern.length());
    return ProgramAnswer.judge(
        given,
        kmp.shiftsIn(text),
        table -> Arrays.equals(table, whole) || Arrays.equals(table, shortened));
  }

  @Override
  public Puzzle in(Notation other) {
    return new KmpProgram(text, pattern, other);
  }

  private int[] written(Kmp kmp) {
    return notation.values(Arrays.stream(kmp.table())).toArray();
  }
}
