package shiftlab.variant;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import shiftlab.marking.Cell;
import shiftlab.marking.Half;
import shiftlab.marking.Marks;
import shiftlab.marking.Sheet;
import shiftlab.marking.Verdict;
import shiftlab.marking.diagnosis.Diagnosis;
import shiftlab.search.Coding;
import shiftlab.search.Solution;
import shiftlab.search.Task;

/**
 * The questions of one defence. Each asks for a single step of the same task, under the
 * alphabetical coding. The record is stored as JSON, so its components must keep their names.
 *
 * @param neededInEach how many questions on each algorithm must be right. It is stored with the
 *     questions, so that a result keeps the terms that it was given under.
 */
public record Quiz(String text, String pattern, int prime, List<Step> steps, int neededInEach) {
  /**
   * The cells that one question asks for, and the id of the mistake that it was chosen to expose.
   */
  public record Step(List<Cell> cells, @Nullable String exposes) {
    public Half half() {
      return cells.get(0).half();
    }

    /** Whether it goes from one row of the trace into the next, which resumes from a border. */
    public boolean resumes() {
      return cells.get(0).kind() == Cell.Kind.BORDER;
    }

    /** A step has no partial credit, which would pay for guessing. */
    public boolean isRightIn(Marks marks) {
      return cells.stream()
          .allMatch(cell -> marks.verdict(cell.kind(), cell.index()) == Verdict.CORRECT);
    }
  }

  /**
   * Questions on those halves of the lab. If a mistake is named and shows in them, one question
   * exposes it. The same arguments give the same questions.
   */
  public static Quiz draw(long seed, Set<Half> halves, @Nullable Diagnosis mistake) {
    return new QuizGenerator(seed, halves, mistake).draw();
  }

  /** The same questions, with those on this algorithm first. */
  public Quiz startingWith(Half first) {
    return new Quiz(
        text,
        pattern,
        prime,
        steps.stream().sorted(Comparator.comparing(step -> step.half() != first)).toList(),
        neededInEach);
  }

  public Solution solution() {
    Task task = Task.of(text, pattern, prime);
    return Solution.of(task, Coding.alphabetical(task));
  }

  public List<Cell> cells() {
    return steps.stream().flatMap(step -> step.cells().stream()).toList();
  }

  /**
   * The right values that may be shown. Later values of the table hint at those that are asked, so
   * they are left out unless a row of the trace needs one.
   */
  public Sheet givens() {
    Solution solution = solution();
    List<Cell> asked = cells();
    int lastAsked = indexes(asked, Cell.Kind.F).max().orElse(pattern.length());
    List<Integer> needed =
        indexes(asked, Cell.Kind.BORDER)
            .map(row -> solution.kmp().rows().get(row - 1).matched())
            .boxed()
            .toList();
    return Sheet.solved(solution)
        .without(
            cell ->
                asked.contains(cell)
                    || (cell.kind() == Cell.Kind.F
                        && cell.index() > lastAsked
                        && !needed.contains(cell.index())));
  }

  private static IntStream indexes(List<Cell> cells, Cell.Kind kind) {
    return cells.stream().filter(cell -> cell.kind() == kind).mapToInt(Cell::index);
  }
}
