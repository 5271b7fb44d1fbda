package shiftlab.marking;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import shiftlab.search.Solution;
import shiftlab.search.Task;

/** A typical way of getting a count of comparisons wrong. The names are stored. */
public enum Miscount {
  MISMATCH_NOT_COUNTED,
  ONLY_OCCURRENCES,
  WHOLE_PATTERN,
  KNOWN_COMPARED_AGAIN,
  LAST_SHIFT_SKIPPED,
  STEPS_COUNTED;

  /** How many letters match at one shift, and how many of them were known to match beforehand. */
  private record Step(int matched, int known) {}

  /** The mistake that gives this wrong count, unless none or several do. */
  public static Optional<Miscount> behind(Solution solution, Comparison.Search search, long count) {
    if (count == 0 || count == Comparison.rightCount(solution, search)) {
      return Optional.empty();
    }
    List<Step> steps = steps(solution, search);
    List<Miscount> fitting =
        Arrays.stream(values())
            .filter(mistake -> mistake.count(solution.task(), search, steps) == count)
            .toList();
    return fitting.size() == 1 ? Optional.of(fitting.get(0)) : Optional.empty();
  }

  private static List<Step> steps(Solution solution, Comparison.Search search) {
    Task task = solution.task();
    return switch (search) {
      case NAIVE ->
          IntStream.rangeClosed(0, task.lastShift())
              .mapToObj(shift -> new Step(task.matchedAt(shift), 0))
              .toList();
      case RABIN_KARP ->
          solution.rabinKarp().hits().stream()
              .map(shift -> new Step(task.matchedAt(shift), 0))
              .toList();
      case KMP ->
          solution.kmp().rows().stream().map(row -> new Step(row.matched(), row.known())).toList();
    };
  }

  /** Gives 0 for a search in which this mistake cannot be made. */
  private long count(Task task, Comparison.Search search, List<Step> steps) {
    return switch (this) {
      case MISMATCH_NOT_COUNTED ->
          steps.stream().mapToLong(step -> step.matched() - step.known()).sum();
      case ONLY_OCCURRENCES ->
          search == Comparison.Search.RABIN_KARP
              ? steps.stream().filter(step -> step.matched() == task.m()).count() * task.m()
              : 0;
      case WHOLE_PATTERN -> (long) steps.size() * task.m();
      case KNOWN_COMPARED_AGAIN -> search == Comparison.Search.KMP ? fullCost(task, steps) : 0;
      case LAST_SHIFT_SKIPPED ->
          search == Comparison.Search.NAIVE
              ? fullCost(task, steps.subList(0, steps.size() - 1))
              : 0;
      case STEPS_COUNTED -> steps.size();
    };
  }

  private static long fullCost(Task task, List<Step> steps) {
    return steps.stream().mapToLong(step -> task.comparisonsFor(step.matched())).sum();
  }
}
