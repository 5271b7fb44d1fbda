package shiftlab.problem;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shiftlab.problem.CaseMaker.Recipe;
import shiftlab.problem.OutputReport.CaseResult;
import shiftlab.problem.OutputReport.Failure;
import shiftlab.problem.OutputReport.Finding;
import shiftlab.problem.ProgramDiagnosis.Answered;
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
    Matcher number = OutputLines.CASE_NUMBER.matcher(OutputLines.visible(line));
    return number.find() ? OptionalInt.of(Integer.parseInt(number.group(1))) : OptionalInt.empty();
  }

  public static boolean isSampleNumber(int number) {
    return number / NUMBERS_PER_TAG == SAMPLE_TAG;
  }

  public OutputLines answersIn(String output) {
    return new OutputLines(cases.stream().map(Case::puzzle).toList(), firstNumber, output);
  }

  public OutputReport check(String output) {
    return check(answersIn(output));
  }

  /** Judges each case's answer, and names the mistakes behind the wrong ones. */
  public OutputReport check(OutputLines lines) {
    List<Checked> checked =
        IntStream.range(0, cases.size())
            .mapToObj(i -> Checked.of(firstNumber + i, cases.get(i), lines.answer(i)))
            .toList();
    ProgramDiagnosis diagnosis =
        new ProgramDiagnosis(
            checked.stream().allMatch(one -> one.result().outcome() == CaseOutcome.RIGHT)
                ? List.of()
                : checked.stream().flatMap(one -> Stream.ofNullable(one.answered())).toList());
    checked = checked.stream().map(one -> one.excusedBy(diagnosis)).toList();
    List<Checked> failed =
        checked.stream()
            .filter(one -> one.result().outcome() != CaseOutcome.RIGHT)
            // A large input is slow to write out, so each is measured once.
            .map(one -> Map.entry(one, one.puzzle().input().length()))
            .sorted(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .toList();
    List<Finding> findings = new ArrayList<>();
    for (Flaw flaw : diagnosis.named()) {
      failed.stream()
          .filter(one -> one.answered() != null && diagnosis.shows(one.answered(), flaw))
          .findFirst()
          .ifPresent(one -> findings.add(new Finding(flaw.mistake().id(), one.failure())));
    }
    return new OutputReport(
        checked.stream().map(Checked::result).toList(),
        failed.stream()
            .min(Comparator.comparing(one -> one.result().outcome() == CaseOutcome.OTHER_NOTATION))
            .map(Checked::failure)
            .orElse(null),
        findings);
  }

  private record Checked(
      CaseResult result, Puzzle puzzle, String given, @Nullable Answered answered) {
    static Checked of(int number, Case one, @Nullable String given) {
      Puzzle puzzle = one.puzzle();
      return given == null
          ? new Checked(new CaseResult(number, one.kind(), CaseOutcome.MISSING), puzzle, "", null)
          : new Checked(
              new CaseResult(number, one.kind(), puzzle.judge(given)),
              puzzle,
              given,
              puzzle instanceof Replayable replayable && puzzle.isInForm(given)
                  ? new Answered(replayable, replayable.lists(given))
                  : null);
    }

    Checked excusedBy(ProgramDiagnosis diagnosis) {
      boolean excused =
          result.outcome() != CaseOutcome.RIGHT
              && answered != null
              && diagnosis.isRightButForNotation(answered);
      CaseResult other = new CaseResult(result.number(), result.kind(), CaseOutcome.OTHER_NOTATION);
      return excused ? new Checked(other, puzzle, given, answered) : this;
    }

    Failure failure() {
      return Failure.shortened(result, puzzle.input(), puzzle.answer(), given);
    }
  }
}
