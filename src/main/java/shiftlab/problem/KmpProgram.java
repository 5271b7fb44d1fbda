package shiftlab.problem;

import java.util.Arrays;

/**
 * A case for the handout's program with KMP. The answer is the shifts, and then the prefix table.
 */
record KmpProgram(String text, String pattern) implements Puzzle {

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
    return ProgramAnswer.write(kmp.shiftsIn(text), Numbers.write(kmp.table()));
  }

  @Override
  public CaseOutcome judge(String given) {
    Kmp kmp = Kmp.of(pattern);
    return ProgramAnswer.judge(
        given, kmp.shiftsIn(text), table -> Arrays.equals(table, kmp.table()));
  }
}
