package shiftlab.variant;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import shiftlab.marking.Cell;
import shiftlab.marking.Cell.Kind;
import shiftlab.marking.Half;
import shiftlab.marking.Marks;
import shiftlab.marking.Sheet;
import shiftlab.marking.Skill;
import shiftlab.marking.diagnosis.Confidence;
import shiftlab.marking.diagnosis.Diagnosis;
import shiftlab.marking.diagnosis.Habit;
import shiftlab.marking.diagnosis.Mistake;
import shiftlab.marking.simulation.SimulatedStudent;
import shiftlab.search.KmpRun;
import shiftlab.search.Solution;
import shiftlab.search.Task;

class QuizTest {
  private static final Set<Half> BOTH = EnumSet.allOf(Half.class);
  private static final List<Set<Half>> HALVES =
      List.of(BOTH, Set.of(Half.RABIN_KARP), Set.of(Half.KMP));

  private static Diagnosis named(Mistake mistake, String form) {
    return new Diagnosis(mistake, Confidence.SURE, List.of(), form, true);
  }

  private static List<Kind> kinds(Quiz quiz) {
    return quiz.steps().stream().map(step -> step.cells().get(0).kind()).toList();
  }

  @Test
  void itAsksThreeDifferentQuestionsOnEachAlgorithm() {
    for (int seed = 0; seed < 100; seed++) {
      Quiz quiz = Quiz.draw(seed, BOTH, null);
      assertThat(kinds(quiz))
          .containsExactly(Kind.P, Kind.T, Kind.SPURIOUS, Kind.F, Kind.MATCHED, Kind.BORDER);
      Solution solution = quiz.solution();
      IntBinaryOperator index = (step, cell) -> quiz.steps().get(step).cells().get(cell).index();
      List<KmpRun.Row> rows = solution.kmp().rows();
      assertThat(rows.get(index.applyAsInt(5, 2) - 1).known()).isPositive();
      assertThat(rows.get(index.applyAsInt(4, 0) - 1).matched())
          .isNotEqualTo(rows.get(index.applyAsInt(5, 0) - 1).matched());
      assertThat(quiz.steps().get(3).cells())
          .anyMatch(cell -> solution.table().steps().get(cell.index() - 1).tried().size() > 1);
      assertThat(solution.rabinKarp().spurious())
          .isNotEmpty()
          .isNotEqualTo(solution.rabinKarp().hits());
      int firstAsked = index.applyAsInt(3, 0);
      List<Integer> forRows =
          Stream.of(4, 5).map(step -> rows.get(index.applyAsInt(step, 0) - 1).matched()).toList();
      assertThat(Skill.TABLE.cells(quiz.givens()))
          .allMatch(cell -> cell.index() < firstAsked || forRows.contains(cell.index()));
      assertThat(Quiz.draw(seed, BOTH, null)).isEqualTo(quiz);
    }
  }

  @Test
  void eachTaskIsNewAndNoneIsOneThatPracticeGives() {
    List<Task> tasks =
        IntStream.range(0, 500)
            .mapToObj(seed -> Quiz.draw(seed, BOTH, null).solution().task())
            .toList();
    assertThat(tasks).doesNotHaveDuplicates().noneMatch(TaskPool.PRACTICE::owns);
  }

  @Test
  void onlyTheHalvesOfTheAssignmentAreAsked() {
    for (Half half : Half.values()) {
      Quiz quiz =
          Quiz.draw(
              1,
              Set.of(half),
              named(half == Half.KMP ? Mistake.SIGN_DROPPED : Mistake.SHIFT_BY_ONE, ""));
      assertThat(quiz.cells()).allMatch(cell -> cell.half() == half);
      assertThat(quiz.steps()).hasSize(3).allMatch(step -> step.exposes() == null);
    }
  }

  @Test
  void everyMistakeGetsOneQuestionThatItsHabitFailsAndNoAnswerIsGiven() {
    for (Set<Half> halves : HALVES) {
      for (Mistake mistake : Mistake.values()) {
        for (String form : halves.contains(mistake.half()) ? mistake.forms() : List.<String>of()) {
          for (int seed = 0; seed < 3; seed++) {
            assertExposes(Quiz.draw(seed, halves, named(mistake, form)), mistake, form);
          }
        }
      }
    }
  }

  private static void assertExposes(Quiz quiz, Mistake mistake, String form) {
    List<Quiz.Step> exposing =
        quiz.steps().stream().filter(step -> mistake.id().equals(step.exposes())).toList();
    assertThat(exposing).as(mistake.id()).hasSize(1);
    Quiz.Step step = exposing.get(0);
    Sheet habitual =
        SimulatedStudent.inStep(quiz.solution(), mistake.examples(form).get(0), step.cells());
    assertThat(step.isRightIn(Marks.of(habitual))).as(mistake.id()).isFalse();
    assertThat(
            step.isRightIn(
                Marks.of(SimulatedStudent.inStep(quiz.solution(), Habit.RIGHT, step.cells()))))
        .isTrue();

    Sheet givens = quiz.givens();
    assertThat(quiz.cells())
        .doesNotHaveDuplicates()
        .doesNotContainAnyElementsOf(Skill.ALL.cells(givens));
    for (Cell cell : quiz.cells()) {
      if (cell.kind() == Kind.T && !quiz.cells().contains(new Cell(Kind.T, cell.index() - 1))) {
        assertThat(givens.number(Kind.T, cell.index() - 1)).isNotNull();
      } else if (cell.kind() == Kind.BORDER) {
        assertThat(
                givens.number(Kind.F, quiz.solution().kmp().rows().get(cell.index() - 1).matched()))
            .isNotNull();
      }
    }
  }
}
