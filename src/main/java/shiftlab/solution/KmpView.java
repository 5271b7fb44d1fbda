package shiftlab.solution;

import java.util.List;
import java.util.StringJoiner;
import shiftlab.http.Messages;
import shiftlab.search.KmpRun;
import shiftlab.search.Letters;
import shiftlab.search.Solution;
import shiftlab.search.Task;

/** The prefix table and the KMP search worked through, row by row. */
record KmpView(WorkedSteps steps, Strip table, List<Prefix> prefixes, List<Row> rows) {

  record Prefix(int i, String letters, String border, int value, String reasoning) {}

  record Row(KmpRun.Row run, Strip picture, String reasoning) {}

  static KmpView of(WorkedSteps steps) {
    Solution solution = steps.solution();
    Letters pattern = solution.task().pattern();
    Strip table = Strip.table(solution, 0, pattern.length(), steps.messages());
    List<Prefix> prefixes =
        solution.table().steps().stream()
            .map(
                step ->
                    new Prefix(
                        step.i(),
                        pattern.slice(1, step.i()),
                        pattern.slice(1, step.value()),
                        step.value(),
                        steps.f(step.i())))
            .toList();
    return new KmpView(
        steps,
        table,
        prefixes,
        solution.kmp().rows().stream().map(row -> row(steps, row)).toList());
  }

  private static Row row(WorkedSteps steps, KmpRun.Row row) {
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
    return new Row(
        row,
        Strip.alignment(task, row.start(), row.known(), row.matched(), messages)
            .around(row.start(), task),
        reasoning.toString());
  }

  PlayerView tablePlayer() {
    return PlayerView.of(Algorithm.PREFIX_TABLE, steps.solution(), steps.messages());
  }

  PlayerView searchPlayer() {
    return PlayerView.of(Algorithm.KMP, steps.solution(), steps.messages());
  }
}
