package shiftlab.learn.theory;

import shiftlab.http.Messages;
import shiftlab.search.Solution;
import shiftlab.solution.Algorithm;
import shiftlab.solution.PlayerView;
import shiftlab.solution.WorkedSteps;

/** The examples of the page on the prefix function. */
record PrefixLesson(Messages messages) {
  /** The last value of its table takes two steps back. */
  private static final Solution EXAMPLE = Examples.pattern("aabaabaaa");

  WorkedSteps steps() {
    return new WorkedSteps(EXAMPLE, messages);
  }

  String lastStep() {
    return steps().f(EXAMPLE.task().m());
  }

  PlayerView player() {
    return PlayerView.of(Algorithm.PREFIX_TABLE, EXAMPLE, messages);
  }

  TheoryExercise exercise() {
    Solution asked = Examples.pattern("abacabab");
    return new TheoryExercise(
        messages.get("learn.prefix-function.question", asked.task().pattern()),
        "f = " + Examples.spaced(asked.table().values()));
  }
}
