package shiftlab.learn.theory;

import java.util.stream.Collectors;
import shiftlab.http.Messages;
import shiftlab.search.NaiveRun;
import shiftlab.search.Solution;
import shiftlab.search.Task;
import shiftlab.solution.Algorithm;
import shiftlab.solution.PlayerView;

/** The examples of the page on the naive search. */
record NaiveLesson(Task task, PlayerView player, String count, TheoryExercise exercise) {

  static NaiveLesson of(Messages messages) {
    Solution example = Examples.SLIDING;
    Task asked = Examples.solved("aabaab", "aab").task();
    return new NaiveLesson(
        example.task(),
        PlayerView.of(Algorithm.NAIVE, example, messages),
        count(example.task()),
        new TheoryExercise(
            messages.get("learn.naive.question", asked.pattern(), asked.text()), count(asked)));
  }

  private static String count(Task task) {
    NaiveRun run = NaiveRun.of(task);
    return run.alignments().stream()
        .map(alignment -> Integer.toString(alignment.comparisons()))
        .collect(Collectors.joining(" + ", "", " = " + run.comparisons()));
  }
}
