package shiftlab.variant;

import java.util.List;
import shiftlab.marking.diagnosis.Mistake;
import shiftlab.marking.simulation.SimulatedStudent;
import shiftlab.search.Coding;
import shiftlab.search.KmpRun;
import shiftlab.search.Solution;
import shiftlab.search.Task;

/**
 * What a task asks of a student, under the alphabetical coding. A real step is a row of the trace
 * in which a letter matches, so that the table is needed.
 */
public record TaskProfile(
    List<Integer> occurrences,
    List<Integer> spuriousHits,
    int traceRows,
    int realSteps,
    List<Mistake> exposes) {

  static TaskProfile of(Task task) {
    Solution solution = Solution.of(task, Coding.alphabetical(task));
    List<KmpRun.Row> rows = solution.kmp().rows();
    return new TaskProfile(
        solution.kmp().shifts(),
        solution.rabinKarp().spurious(),
        rows.size(),
        (int) rows.stream().filter(row -> row.matched() > 0).count(),
        SimulatedStudent.exposedBy(solution));
  }
}
