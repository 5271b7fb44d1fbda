package shiftlab.solution;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Messages;
import shiftlab.marking.Half;
import shiftlab.search.Solution;
import shiftlab.search.Task;

/**
 * A worked solution, for the fragment {@code solution/solution}. A half that is not asked is null.
 */
public record SolutionView(
    Task task, @Nullable RabinKarpView rabinKarp, @Nullable KmpView kmp, boolean withPlayers) {

  /** With a player for each run, within the limits that {@link PlayerView} states. */
  public static SolutionView of(Solution solution, Set<Half> halves, Messages messages) {
    return build(new WorkedSteps(solution, messages), halves, true);
  }

  /** For paper, or for a page of many solutions. */
  public static SolutionView withoutPlayers(
      Solution solution, Set<Half> halves, Messages messages) {
    return build(new WorkedSteps(solution, messages), halves, false);
  }

  private static SolutionView build(WorkedSteps steps, Set<Half> halves, boolean withPlayers) {
    return new SolutionView(
        steps.solution().task(),
        halves.contains(Half.RABIN_KARP) ? new RabinKarpView(steps) : null,
        halves.contains(Half.KMP) ? new KmpView(steps) : null,
        withPlayers);
  }
}
