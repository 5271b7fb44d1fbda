package shiftlab.sheet;

import java.util.List;
import java.util.stream.Collectors;
import shiftlab.http.Messages;
import shiftlab.search.KmpRun;
import shiftlab.search.RabinKarpRun;
import shiftlab.search.Solution;
import shiftlab.sets.PrintedTask;

/** The right sheet of one task, in a few lines. */
public record KeyView(
    PrintedTask of,
    long h,
    long p,
    List<RabinKarpRun.Window> windows,
    String hits,
    String spurious,
    String table,
    List<KmpRun.Row> trace,
    String shifts,
    String positions) {
  public static KeyView solving(PrintedTask printed, Messages messages) {
    Solution solution = Solution.of(printed.task(), printed.served().coding());
    RabinKarpRun run = solution.rabinKarp();
    return new KeyView(
        printed,
        run.h(),
        run.p(),
        run.windows(),
        listed(run.hits(), messages),
        listed(run.spurious(), messages),
        solution.table().values().stream().map(String::valueOf).collect(Collectors.joining(" ")),
        solution.kmp().rows(),
        listed(run.shifts(), messages),
        listed(solution.kmp().positions(), messages));
  }

  public static String listed(List<Integer> numbers, Messages messages) {
    return numbers.isEmpty()
        ? messages.get("solution.none")
        : numbers.stream().map(String::valueOf).collect(Collectors.joining(", "));
  }
}
