package shiftlab.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import shiftlab.search.Notation;

/**
 * A case for the handout's program with KMP. The answer is the shifts, and then the prefix table.
 */
record KmpProgram(String text, String pattern, Notation notation) implements Replayable {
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
    return ProgramAnswer.write(kmp.shiftsIn(text), Numbers.write(written(kmp.table())));
  }

  @Override
  public CaseOutcome judge(String given) {
    Kmp kmp = Kmp.of(pattern);
    int[] whole = written(kmp.table());
    int[] shortened = withoutSpare(whole);
    return ProgramAnswer.judge(
        given,
        kmp.shiftsIn(text),
        table -> Arrays.equals(table, whole) || Arrays.equals(table, shortened));
  }

  @Override
  public boolean isInForm(String given) {
    return ProgramAnswer.isInForm(given);
  }

  @Override
  public List<List<Flaw>> flaws() {
    return List.of(
        OtherTable.besides(notation),
        Fallback.ALL,
        Reporting.skipping(false),
        Reporting.numbering(false));
  }

  @Override
  public List<int[]> replay(List<Flaw> flaws) {
    Optional<Fallback> fallback = Flaw.among(flaws, Fallback.class);
    Kmp kmp = Kmp.of(pattern);
    int[] borders = fallback.map(one -> one.table(pattern)).orElseGet(kmp::table);
    int[] shifts =
        fallback.map(one -> one.shifts(text, pattern, borders)).orElseGet(() -> kmp.shiftsIn(text));
    int[] table =
        Flaw.among(flaws, OtherTable.class)
            .map(other -> other.of(pattern, borders))
            .orElseGet(() -> written(borders));
    return Reporting.printed(flaws, shifts, withoutSpare(table), pattern.length());
  }

  @Override
  public List<int[]> lists(String given) {
    List<int[]> lists = ProgramAnswer.lists(given).orElseThrow();
    return List.of(ProgramAnswer.asShifts(lists.get(0)), withoutSpare(lists.get(1)));
  }

  /** Books often end a table that has a lead one value early. */
  private int[] withoutSpare(int[] table) {
    return table.length == pattern.length() + 1 ? Arrays.copyOf(table, pattern.length()) : table;
  }

  @Override
  public Puzzle in(Notation other) {
    return new KmpProgram(text, pattern, other);
  }

  private int[] written(int[] borders) {
    return notation.values(Arrays.stream(borders)).toArray();
  }
}
