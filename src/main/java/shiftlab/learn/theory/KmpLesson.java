package shiftlab.learn.theory;

import java.util.stream.Collectors;
import shiftlab.http.Messages;
import shiftlab.search.KmpRun;
import shiftlab.search.Solution;
import shiftlab.search.Task;
import shiftlab.solution.Algorithm;
import shiftlab.solution.PlayerView;
import shiftlab.solution.Strip;
import shiftlab.solution.WorkedSteps;

/** The examples of the page on the KMP search. */
record KmpLesson(
    WorkedSteps steps,
    String table,
    Strip before,
    String mismatch,
    Strip after,
    String jump,
    PlayerView player,
    TheoryExercise exercise) {

  static KmpLesson of(Messages messages) {
    Solution example = Examples.SLIDING;
    Task task = example.task();
    WorkedSteps steps = new WorkedSteps(example, messages);
    KmpRun.Row row =
        example.kmp().rows().stream().filter(tried -> tried.border() > 0).findFirst().orElseThrow();
    return new KmpLesson(
        steps,
        "f = " + Examples.spaced(example.table().values()),
        Strip.alignment(task, row.start(), 0, row.matched(), messages),
        steps.matched(row.start()),
        Strip.alignment(task, row.next(), row.border(), task.matchedAt(row.next()), messages),
        steps.border(row) + " " + steps.next(row),
        PlayerView.of(Algorithm.KMP, example, messages),
        exercise(messages));
  }

  private static TheoryExercise exercise(Messages messages) {
    Solution asked = Examples.solved("abababcab", "ababc");
    String rows =
        asked.kmp().rows().stream()
            .map(
                row ->
                    "S = %s, k = %s, f[k] = %s → %s"
                        .formatted(row.start(), row.matched(), row.border(), row.next()))
            .collect(Collectors.joining("; "));
    return new TheoryExercise(
        messages.get("learn.kmp.question", asked.task().pattern(), asked.task().text()),
        rows + ". " + new WorkedSteps(asked, messages).occurrences());
  }
}
