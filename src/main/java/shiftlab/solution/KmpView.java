package shiftlab.solution;

import java.util.List;
import java.util.StringJoiner;
import shiftlab.http.Messages;
import shiftlab.search.KmpRun;
import shiftlab.search.Task;

/** The KMP half of a worked solution: the prefix table, and then the search row by row. */
record KmpView(WorkedSteps steps) {
  /** One tried shift, pictured and explained. */
  record Row(int start, Strip picture, String reasoning) {}

  Strip table() {
    return Strip.table(steps.solution().task().pattern(), steps.messages());
  }

  List<Row> rows() {
    return steps.solution().kmp().rows().stream().map(this::row).toList();
  }

  PlayerView tablePlayer() {
    return PlayerView.of(Algorithm.PREFIX_TABLE, steps.solution(), steps.messages());
  }

  PlayerView searchPlayer() {
    return PlayerView.of(Algorithm.KMP, steps.solution(), steps.messages());
  }

  private Row row(KmpRun.Row row) {
    Messages messages = steps.messages();
    Task task = steps.solution().task();
    StringJoiner reasoning = new StringJoiner(" ");
    if (row.known() > 0) {
      reasoning.add(messages.get("solution.known", row.known()));
    }
    reasoning.add(steps.matched(row.start())).add(steps.next(row));
    if (row.next() > task.lastShift()) {
      reasoning.add(messages.get("solution.stop", task.lastShift()));
    }
    Strip picture = Strip.alignment(task, row.start(), row.known(), row.matched(), messages);
    return new Row(row.start(), picture.around(row.start(), task), reasoning.toString());
  }
}
