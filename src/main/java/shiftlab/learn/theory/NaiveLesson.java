package shiftlab.learn.theory;

import java.util.stream.Collectors;
import shiftlab.http.Messages;
import shiftlab.search.NaiveRun;
import shiftlab.search.Task;
import shiftlab.solution.Algorithm;
import shiftlab.solution.PlayerView;

/** The examples of the page on the naive search. */
record NaiveLesson(Messages messages) {
  Task task() {
    return Examples.SLIDING.task();
  }

  PlayerView player() {
    return PlayerView.of(Algorithm.NAIVE, Examples.SLIDING, messages);
  }

  String count() {
    return sumOfComparisons(task());
  }

  TheoryExercise exercise() {
    Task asked = Examples.solved("aabaab", "aab").task();
    return new TheoryExercise(
        messages.get("learn.naive.question", asked.pattern(), asked.text()),
        sumOfComparisons(asked));
  }

  private static String sumOfComparisons(Task task) {
    NaiveRun run = NaiveRun.of(task);
    return run.alignments().stream()
        .map(alignment -> Integer.toString(alignment.comparisons()))
        .collect(Collectors.joining(" + ", "", " = " + run.comparisons()));
  }
}
