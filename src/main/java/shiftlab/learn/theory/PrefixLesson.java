package shiftlab.learn.theory;

import java.util.List;
import shiftlab.http.Messages;
import shiftlab.search.Letters;
import shiftlab.search.Solution;
import shiftlab.solution.Algorithm;
import shiftlab.solution.PlayerView;
import shiftlab.solution.WorkedSteps;

/** The examples of the page on the prefix function. */
record PrefixLesson(
    String pattern,
    List<Prefix> prefixes,
    String lastStep,
    PlayerView player,
    TheoryExercise exercise) {

  record Prefix(int i, String letters, String border, int value) {}

  static PrefixLesson of(Messages messages) {
    Solution example = Examples.FALLING_BACK;
    Letters pattern = example.task().pattern();
    Solution asked = Examples.pattern("abacabab");
    return new PrefixLesson(
        pattern.toString(),
        example.table().steps().stream()
            .map(
                step ->
                    new Prefix(
                        step.i(),
                        pattern.slice(1, step.i()),
                        step.value() == 0 ? "–" : pattern.slice(1, step.value()),
                        step.value()))
            .toList(),
        new WorkedSteps(example, messages).f(pattern.length()),
        PlayerView.of(Algorithm.PREFIX_TABLE, example, messages),
        new TheoryExercise(
            messages.get("learn.prefix-function.question", asked.task().pattern()),
            "f = " + Examples.spaced(asked.table().values())));
  }
}
