package shiftlab.variant;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import shiftlab.marking.Cell;
import shiftlab.marking.Cell.Kind;
import shiftlab.marking.Half;
import shiftlab.marking.Marks;
import shiftlab.marking.Sheet;
import shiftlab.marking.Skill;
import shiftlab.marking.diagnosis.Diagnosis;
import shiftlab.marking.diagnosis.Habit;
import shiftlab.marking.simulation.SimulatedStudent;
import shiftlab.search.Coding;
import shiftlab.search.KmpRun;
import shiftlab.search.Letters;
import shiftlab.search.PrefixTable;
import shiftlab.search.Solution;
import shiftlab.search.Task;

/**
 * Makes a {@link Quiz}. It draws tasks until one has a good step for every question. They come from
 * the graded pool, so that practice pages never show their solutions.
 */
final class QuizGenerator {
  /**
   * A text of 18 letters fits across a phone. Letters that name a value, such as f, are not used.
   */
  private static final TaskRecipe RECIPE =
      new TaskRecipe(8, 18, "abcegmnrsuvwxyz", List.of(11, 13, 17), 3, 7, 1, 1);

  /** Of the three questions on an algorithm. */
  private static final int NEEDED = 2;

  /** With fewer, the spurious ones would be too easy to guess. */
  private static final int FEWEST_HITS = 3;

  /** Texts of nearly one letter have the most hits, and make the poorest questions. */
  private static final Pattern MONOTONOUS = Pattern.compile("(.)\\1{3}");

  private final long seed;
  private final Set<Half> halves;
  private final @Nullable Diagnosis mistake;

  QuizGenerator(long seed, Set<Half> halves, @Nullable Diagnosis mistake) {
    this.seed = seed;
    this.halves = halves;
    this.mistake = mistake != null && halves.contains(mistake.mistake().half()) ? mistake : null;
  }

  Quiz draw() {
    return on(new TaskGenerator(RECIPE, TaskPool.GRADED, seed, this::isPromising)
            .draw(task -> on(task).isPresent()))
        .orElseThrow();
  }

  private Optional<Quiz> on(Task task) {
    Solution solution = Solution.of(task, Coding.alphabetical(task));
    if ((halves.contains(Half.RABIN_KARP) && solution.rabinKarp().hits().size() < FEWEST_HITS)
        || task.alphabet().length < 3
        || MONOTONOUS.matcher(task.text().toString()).find()) {
      return Optional.empty();
    }
    Sheet right = Sheet.solved(solution);
    Habit habit = mistake == null ? Habit.RIGHT : mistake.mistake().examples(mistake.form()).get(0);
    QuizTopic weak = mistake == null ? null : firstWrong(right, habit);
    if (mistake != null && weak == null) {
      return Optional.empty();
    }
    Random random = new Random(seed);
    List<Quiz.Step> steps = new ArrayList<>();
    for (QuizTopic topic : plan(weak)) {
      String exposes = mistake != null && topic == weak ? mistake.mistake().id() : null;
      List<List<Cell>> choices = new ArrayList<>(topic.steps(solution));
      Collections.shuffle(choices, random);
      Optional<Quiz.Step> chosen =
          choices.stream()
              .map(cells -> new Quiz.Step(cells, exposes))
              .filter(step -> fits(step, steps, solution))
              .filter(
                  step ->
                      exposes == null
                          || !step.isRightIn(
                              Marks.of(
                                  SimulatedStudent.inStep(solution, habit, step.cells()),
                                  solution)))
              .findFirst();
      if (chosen.isEmpty()) {
        return Optional.empty();
      }
      steps.add(chosen.get());
    }
    return Optional.of(
        new Quiz(task.text().toString(), task.pattern().toString(), task.prime(), steps, NEEDED));
  }

  /**
   * Left to chance, nearly every pattern has two letters, and a few tables keep coming back. So
   * three seeds in four need a third letter, unless the table must expose a mistake.
   */
  private boolean isPromising(Letters pattern) {
    boolean needsThree =
        seed % 4 != 0 && (mistake == null || mistake.mistake().skill() != Skill.TABLE);
    return (!needsThree || pattern.codePoints().distinct().count() >= 3)
        && (!halves.contains(Half.KMP) || !QuizTopic.tableRuns(PrefixTable.of(pattern)).isEmpty());
  }

  /**
   * The topic of the first cell that the habit gets wrong. A row that it leaves out shows in the
   * answer.
   */
  private @Nullable QuizTopic firstWrong(Sheet right, Habit habit) {
    Sheet wrong = SimulatedStudent.withHabit(right.task(), right.coding(), habit);
    return Skill.ALL.cells(wrong).stream()
        .filter(cell -> halves.contains(cell.half()) && !wrong.agreesWith(right, cell))
        .findFirst()
        .map(QuizTopic::of)
        .orElse(null);
  }

  /** Three topics for each algorithm, among them the weak one. */
  private List<QuizTopic> plan(@Nullable QuizTopic weak) {
    List<QuizTopic> plan = new ArrayList<>();
    if (halves.contains(Half.RABIN_KARP)) {
      plan.add(QuizTopic.PATTERN_HASH);
      plan.add(weak == QuizTopic.WEIGHT ? weak : QuizTopic.ROLL);
      plan.add(weak == QuizTopic.RK_ANSWER ? weak : QuizTopic.HITS);
    }
    if (halves.contains(Half.KMP)) {
      plan.addAll(List.of(QuizTopic.TABLE, QuizTopic.RESUMED));
      plan.add(weak == QuizTopic.KMP_ANSWER ? weak : QuizTopic.ROW);
    }
    Collections.sort(plan);
    return plan;
  }

  /**
   * Whether the step can be asked beside the others. What one question is given must not answer
   * another, and two rows must not be the same sum.
   */
  private static boolean fits(Quiz.Step step, List<Quiz.Step> others, Solution solution) {
    Cell own =
        step.cells().stream().filter(cell -> cell.kind() == Kind.BORDER).findFirst().orElse(null);
    if (own == null) {
      return true;
    }
    List<KmpRun.Row> rows = solution.kmp().rows();
    int matched = rows.get(own.index() - 1).matched();

    return others.stream()
        .flatMap(other -> other.cells().stream())
        .noneMatch(
            asked ->
                switch (asked.kind()) {
                  // A row is given its value of the table.
                  case F -> asked.index() == matched;
                  case BORDER ->
                      Math.abs(asked.index() - own.index()) < 2
                          || rows.get(asked.index() - 1).matched() == matched;
                  default -> false;
                });
  }
}
