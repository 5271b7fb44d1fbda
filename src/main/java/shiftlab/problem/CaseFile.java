package shiftlab.problem;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import shiftlab.problem.CaseMaker.Recipe;
import shiftlab.problem.OutputReport.CaseResult;
import shiftlab.problem.OutputReport.Failure;
import shiftlab.search.Notation;

/**
 * A student's input file, which holds many cases, and the check of the output for it. Each case has
 * a seven-digit number that its line of output repeats, so a lost line costs only that case. The
 * first five digits come from the seed, and tell inputs apart.
 */
public final class CaseFile {
  private static final int SAMPLE_TAG = 10_000;
  private static final int LAST_TAG = 99_999;
  private static final int NUMBERS_PER_TAG = 100;
  private static final int MAX_REDRAWS = 12;

  /** Found anywhere in a line, since a program's prompts often come before it. */
  private static final Pattern CASE_NUMBER =
      Pattern.compile("(?<!\\d)(\\d{7})(?:\\h*+:|\\h++(?=\\S))");

  private record Case(CaseKind kind, Puzzle puzzle) {}

  private final int firstNumber;
  private final List<Case> cases;

  private CaseFile(int tag, List<Case> cases) {
    firstNumber = tag * NUMBERS_PER_TAG + 1;
    this.cases = List.copyOf(cases);
  }

  static CaseFile sample(List<Puzzle> puzzles) {
    return new CaseFile(
        SAMPLE_TAG, puzzles.stream().map(puzzle -> new Case(CaseKind.TINY, puzzle)).toList());
  }

  static CaseFile drawn(List<Recipe> recipes, Dice dice) {
    int tag = dice.between(SAMPLE_TAG + 1, LAST_TAG);
    List<Case> cases = new ArrayList<>();
    Set<String> answers = new HashSet<>();
    for (Recipe recipe : recipes) {
      for (int i = 0; i < recipe.count(); i++) {
        cases.add(new Case(recipe.kind(), withNewAnswer(recipe, dice, answers)));
      }
    }
    // In a fixed order, a case's place would give away its kind, and often its answer.
    return new CaseFile(tag, dice.shuffled(cases));
  }

  /** Prefers a case with an answer that no other has, so that printing a constant earns little. */
  private static Puzzle withNewAnswer(Recipe recipe, Dice dice, Set<String> answers) {
    Puzzle puzzle = recipe.draw().apply(dice);
    for (int i = 0; i < MAX_REDRAWS && !answers.add(puzzle.answer()); i++) {
      puzzle = recipe.draw().apply(dice);
    }
    return puzzle;
  }

  /** The same input, whose answers are written and judged in that notation. */
  public CaseFile in(Notation notation) {
    return new CaseFile(
        firstNumber / NUMBERS_PER_TAG,
        cases.stream().map(one -> new Case(one.kind(), one.puzzle().in(notation))).toList());
  }

  public int firstNumber() {
    return firstNumber;
  }

  /** The file that the student downloads. It is ASCII. */
  public String text() {
    StringBuilder text = new StringBuilder().append(cases.size()).append('\n');
    for (int i = 0; i < cases.size(); i++) {
      text.append(firstNumber + i).append('\n').append(cases.get(i).puzzle().input());
    }
    return text.toString();
  }

  public String rightOutput() {
    return IntStream.range(0, cases.size())
        .mapToObj(i -> (firstNumber + i) + ": " + cases.get(i).puzzle().answer() + "\n")
        .collect(Collectors.joining());
  }

  /** The number of the case that a line of output answers, whichever input that case is from. */
  public static OptionalInt numberIn(String line) {
    Matcher number = CASE_NUMBER.matcher(line);
    return number.find() ? OptionalInt.of(Integer.parseInt(number.group(1))) : OptionalInt.empty();
  }

  public static boolean isSampleNumber(int number) {
    return number / NUMBERS_PER_TAG == SAMPLE_TAG;
  }

  /** Lines that answer no case are ignored. Of several lines for one case, the last counts. */
  public OutputReport check(String output) {
    String[] answers = answersIn(output);
    List<CaseResult> results = new ArrayList<>();
    Failure smallest = null;
    int smallestSize = Integer.MAX_VALUE;
    for (int i = 0; i < cases.size(); i++) {
      Puzzle puzzle = cases.get(i).puzzle();
      CaseOutcome outcome = answers[i] == null ? CaseOutcome.MISSING : puzzle.judge(answers[i]);
      CaseResult result = new CaseResult(firstNumber + i, cases.get(i).kind(), outcome);
      results.add(result);
      if (outcome != CaseOutcome.RIGHT) {
        String input = puzzle.input();
        if (input.length() < smallestSize) {
          smallestSize = input.length();
          smallest =
              Failure.shortened(
                  result, input, puzzle.answer(), Objects.requireNonNullElse(answers[i], ""));
        }
      }
    }
    return new OutputReport(results, smallest);
  }

  private String[] answersIn(String output) {
    String[] answers = new String[cases.size()];
    Matcher number = CASE_NUMBER.matcher("");
    output
        .lines()
        .forEach(
            line -> {
              int index =
                  number.reset(line).find() ? Integer.parseInt(number.group(1)) - firstNumber : -1;
              if (index >= 0 && index < answers.length) {
                answers[index] = CaseLines.trim(line.substring(number.end()));
              }
            });
    return answers;
  }
}
