package shiftlab.part.defence;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import shiftlab.marking.Cell;
import shiftlab.marking.Cell.Kind;
import shiftlab.marking.Half;
import shiftlab.marking.Sheet;
import shiftlab.marking.diagnosis.Confidence;
import shiftlab.marking.diagnosis.Diagnosis;
import shiftlab.marking.diagnosis.Habit;
import shiftlab.marking.diagnosis.Mistake;
import shiftlab.marking.simulation.SampleTasks;
import shiftlab.marking.simulation.SimulatedStudent;
import shiftlab.marking.typed.TypedSheet;
import shiftlab.search.Notation;
import shiftlab.search.Solution;
import shiftlab.testing.Classroom;
import shiftlab.variant.Quiz;

/** Simulated students answer the questions, and are marked as a go in a room is. */
@Tag("slow")
class DefenceScoresTest {
  private static final int CLASS = 1_000;
  private static final List<Set<Half>> HALVES =
      List.of(EnumSet.allOf(Half.class), Set.of(Half.RABIN_KARP), Set.of(Half.KMP));
  private static final Map<Set<Half>, List<Quiz>> QUIZZES = new HashMap<>();

  private final Random random = new Random(16);

  /** What a student types for a step, cell by cell. */
  private interface Answering extends BiFunction<Quiz, Quiz.Step, List<String>> {}

  /** Every other student has a named mistake. */
  private static List<Quiz> quizzes(Set<Half> halves) {
    return QUIZZES.computeIfAbsent(
        halves,
        unused ->
            IntStream.range(0, CLASS)
                .mapToObj(
                    seed -> {
                      Mistake mistake = Mistake.values()[seed / 2 % Mistake.values().length];
                      return Quiz.draw(
                          seed,
                          halves,
                          seed % 2 == 0
                              ? null
                              : new Diagnosis(mistake, Confidence.SURE, List.of(), "", true));
                    })
                .toList());
  }

  private static double passing(String who, Set<Half> halves, Answering student) {
    double percent =
        100.0 * quizzes(halves).stream().filter(quiz -> passes(quiz, student)).count() / CLASS;
    System.out.printf(Locale.ROOT, "Defence, %s, %s: %.1f%% pass%n", halves, who, percent);
    return percent;
  }

  /** A student who answers so on each algorithm in turn, and knows the other. */
  private static void assertFewPass(String who, Answering student) {
    assertThat(passing(who, HALVES.get(0), student)).isLessThanOrEqualTo(2);
    for (Half weak : Half.values()) {
      assertThat(passing(who, Set.of(weak), student)).isLessThanOrEqualTo(10);
      assertThat(
              passing(
                  who + " on " + weak + " alone",
                  HALVES.get(0),
                  (quiz, step) ->
                      step.half() == weak ? student.apply(quiz, step) : right(quiz, step)))
          .isLessThanOrEqualTo(10);
    }
  }

  private static boolean passes(Quiz quiz, Answering student) {
    Map<Integer, String> texts = new HashMap<>();
    quiz.steps()
        .forEach(step -> student.apply(quiz, step).forEach(text -> texts.put(texts.size(), text)));
    Sitting sitting =
        Sitting.of(quiz, Notation.HANDOUT, Instant.EPOCH, 0).with(Classroom.numbered(texts));
    return sitting.outcome().passes();
  }

  private static List<String> written(Sheet sheet, Quiz.Step step) {
    TypedSheet typed = TypedSheet.of(sheet);
    return step.cells().stream().map(cell -> typed.text(cell.name())).toList();
  }

  private static List<String> right(Quiz quiz, Quiz.Step step) {
    return written(Sheet.solved(quiz.solution()), step);
  }

  private static List<Kind> shape(Quiz.Step step) {
    return step.cells().stream().map(Cell::kind).toList();
  }

  /** Takes all the hits but one for spurious, which is how most tasks are. */
  private static String allHitsButOne(Quiz quiz, int real) {
    List<Integer> hits = new ArrayList<>(quiz.solution().rabinKarp().hits());
    hits.remove(real % hits.size());
    return hits.toString();
  }

  private String plausible(Quiz quiz, Cell cell) {
    return switch (cell.kind()) {
      case H, P, T -> "" + random.nextInt(quiz.prime());
      case SPURIOUS -> allHitsButOne(quiz, random.nextInt(60));
      case F, BORDER -> "" + random.nextInt(4);
      default -> "" + random.nextInt(9);
    };
  }

  @Test
  void fewPassByGuessing() {
    assertFewPass(
        "guesses",
        (quiz, step) -> step.cells().stream().map(cell -> plausible(quiz, cell)).toList());
  }

  @Test
  void norByGivingTheAnswersThatAreMostOftenRight() {
    Map<List<Kind>, Map<List<String>, Integer>> seen = new HashMap<>();
    for (Quiz quiz : quizzes(HALVES.get(0))) {
      quiz.steps()
          .forEach(
              step ->
                  seen.computeIfAbsent(shape(step), unused -> new HashMap<>())
                      .merge(right(quiz, step), 1, Integer::sum));
    }

    assertFewPass(
        "gives the commonest answers",
        (quiz, step) ->
            shape(step).equals(List.of(Kind.SPURIOUS))
                ? List.of(allHitsButOne(quiz, 0))
                : Collections.max(seen.get(shape(step)).entrySet(), Map.Entry.comparingByValue())
                    .getKey());
  }

  @Test
  void norByCountingLettersReadingTheTableAndLookingForThePatternsFirstLetter() {
    Answering shrewd =
        (quiz, step) ->
            step.cells().stream()
                .map(
                    cell -> {
                      if (cell.kind() != Kind.NEXT) {
                        return TypedSheet.of(Sheet.solved(quiz.solution())).text(cell.name());
                      }
                      int start = quiz.solution().kmp().rows().get(cell.index() - 1).start();
                      return "" + quiz.text().indexOf(quiz.pattern().charAt(0), start + 1);
                    })
                .toList();

    assertThat(passing("knows the table, and slides to the first letter", HALVES.get(0), shrewd))
        .isLessThanOrEqualTo(10);
  }

  @Test
  void nobodyPassesWhoMovesByOne() {
    Habit naive = Mistake.SHIFT_BY_ONE.examples().get(0);
    List<Quiz> plain =
        quizzes(HALVES.get(0)).stream()
            .filter(quiz -> !quiz.cells().contains(Cell.of(Kind.POSITIONS)))
            .toList();

    assertThat(plain)
        .isNotEmpty()
        .noneMatch(
            each ->
                passes(
                    each,
                    (quiz, step) ->
                        written(
                            SimulatedStudent.inStep(quiz.solution(), naive, step.cells()), step)));
  }

  @Test
  void anHonestStudentWhoSlipsInOneStepOfTenPassesAtLeast90TimesIn100() {
    for (Set<Half> halves : HALVES) {
      Answering honest =
          (quiz, step) -> {
            Solution solution = quiz.solution();
            Cell cell = step.cells().get(random.nextInt(step.cells().size()));
            return random.nextInt(10) > 0
                ? right(quiz, step)
                : written(
                    SampleTasks.withSlipIn(solution.task(), solution.coding(), cell, random), step);
          };
      assertThat(passing("slips in one step of ten", halves, honest)).isGreaterThanOrEqualTo(90);
    }
  }
}
