package shiftlab.search;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How much work each of the three searches does on one task, up to the point where its {@link Goal}
 * lets it stop.
 */
public record Costs(
    Effort naive, Effort rabinKarp, Effort kmp, int hashes, int spurious, int tableComparisons) {

  /** At how many shifts letters were compared, and how many comparisons that took. */
  public record Effort(int shifts, long comparisons) {
    private static Effort of(IntStream comparisonsByShift) {
      IntSummaryStatistics total =
          comparisonsByShift.filter(count -> count > 0).summaryStatistics();
      return new Effort(Math.toIntExact(total.getCount()), total.getSum());
    }
  }

  public static Costs of(Solution solution, Goal goal) {
    int reach = goal.reach(solution);
    List<NaiveRun.Alignment> alignments =
        NaiveRun.of(solution.task()).alignments().subList(0, reach + 1);
    List<RabinKarpRun.Window> windows = solution.rabinKarp().windows().subList(0, reach + 1);
    Stream<KmpRun.Row> rows = solution.kmp().rows().stream().filter(row -> row.start() <= reach);
    return new Costs(
        Effort.of(alignments.stream().mapToInt(NaiveRun.Alignment::comparisons)),
        Effort.of(windows.stream().mapToInt(RabinKarpRun.Window::comparisons)),
        Effort.of(rows.mapToInt(KmpRun.Row::comparisons)),
        windows.size(),
        (int) solution.rabinKarp().spurious().stream().filter(shift -> shift <= reach).count(),
        solution.table().steps().stream().mapToInt(step -> step.tried().size()).sum());
  }
}
