package shiftlab.problem;

import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds each case's answer among whatever else a program prints: prompts, colours, timings and
 * traces. Which line counts depends only on its shape, and never on whether it is right.
 */
public final class OutputLines {
  /** Found anywhere in a line, since a program's prompts often come before it. */
  static final Pattern CASE_NUMBER = Pattern.compile("(?<!\\d)(\\d{7})(?:\\h*+(:)|\\h++(?=\\S))");

  /** A terminal's colours, and the stray bytes that a program prints from a buffer. */
  private static final Pattern INVISIBLE = Pattern.compile("\\e\\[[0-9;?]*+[A-Za-z]|\\x00");

  private final List<Puzzle> puzzles;
  private final int firstNumber;
  private final @Nullable String[] answers;
  private final int[] ranks;
  private final BitSet contested = new BitSet();

  OutputLines(List<Puzzle> puzzles, int firstNumber, String output) {
    this.puzzles = puzzles;
    this.firstNumber = firstNumber;
    answers = new String[puzzles.size()];
    ranks = new int[puzzles.size()];
    int begun = -1;
    Matcher number = CASE_NUMBER.matcher("");
    Iterator<String> lines = visible(output).lines().iterator();
    while (lines.hasNext()) {
      String line = lines.next();
      int index = nextCase(number.reset(line));
      String answer = CaseLines.trim(index < 0 ? line : line.substring(number.end()));
      if (index >= 0) {
        offer(index, answer, number.group(2) != null);
        // The answer may follow on the next line.
        begun = answer.isEmpty() ? index : -1;
      } else if (begun >= 0 && !answer.isEmpty()) {
        offer(begun, answer, true);
        begun = -1;
      }
    }
  }

  static String visible(String output) {
    return INVISIBLE.matcher(output).replaceAll("");
  }

  private int nextCase(Matcher number) {
    while (number.find()) {
      int index = Integer.parseInt(number.group(1)) - firstNumber;
      if (index >= 0 && index < answers.length) {
        return index;
      }
    }
    return -1;
  }

  /** A line in the sample's form comes before any other, and then one with a colon. */
  private void offer(int index, String answer, boolean afterColon) {
    int rank = (puzzles.get(index).isInForm(answer) ? 3 : 1) + (afterColon ? 1 : 0);
    if (rank >= ranks[index]) {
      contested.set(
          index,
          rank == ranks[index]
              && rank > 2
              && (contested.get(index) || !answer.equals(answers[index])));
      ranks[index] = rank;
      answers[index] = answer;
    }
  }

  /** Of lines that rank the same, the last. */
  @Nullable String answer(int index) {
    return answers[index];
  }

  /** Whether most cases have several different answers, so that nobody can tell which are meant. */
  public boolean isAmbiguous() {
    return 2 * contested.cardinality() > answers.length;
  }
}
