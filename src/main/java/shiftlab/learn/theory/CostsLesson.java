package shiftlab.learn.theory;

import java.util.Arrays;
import java.util.List;
import shiftlab.http.Messages;
import shiftlab.search.Costs;
import shiftlab.search.Goal;
import shiftlab.search.Solution;
import shiftlab.search.Task;

/** The page on costs counts the comparisons in each of the explorer's ready cases. */
record CostsLesson(List<Row> rows) {

  record Row(String id, String name, Task task, Costs costs) {}

  static CostsLesson of(Messages messages) {
    return new CostsLesson(
        Arrays.stream(ReadyCase.values()).map(ready -> row(ready, messages)).toList());
  }

  private static Row row(ReadyCase ready, Messages messages) {
    Solution solution = ready.input().solve();
    return new Row(
        ready.id(),
        messages.about("learn.case", ready),
        solution.task(),
        Costs.of(solution, Goal.ALL));
  }
}
