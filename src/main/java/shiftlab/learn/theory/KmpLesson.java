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
record KmpLesson(Messages messages) {
  private static final Solution EXAMPLE = Examples.SLIDING;

  /** The first row that keeps a border. The page pictures the pattern before and after its jump. */
  private static final KmpRun.Row JUMP =
      EXAMPLE.kmp().rows().stream().filter(row -> row.border() > 0).findFirst().orElseThrow();

  WorkedSteps steps() {
    return new WorkedSteps(EXAMPLE, messages);
  }

  String table() {
    return "f = " + Examples.spaced(EXAMPLE.table().values());
  }

  Strip before() {
    return Strip.alignment(EXAMPLE.task(), JUMP.start(), 0, JUMP.matched(), messages);
  }

  String mismatch() {
    return steps().matched(JUMP.start());
  }

  String jump() {
    return steps().border(JUMP) + " " + steps().next(JUMP);
  }

  Strip after() {
    Task task = EXAMPLE.task();
    return Strip.alignment(task, JUMP.next(), JUMP.border(), task.matchedAt(JUMP.next()), messages);
  }

  PlayerView player() {
    return PlayerView.of(Algorithm.KMP, EXAMPLE, messages);
  }

  TheoryExercise exercise() {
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
