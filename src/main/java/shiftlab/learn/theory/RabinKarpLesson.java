package shiftlab.learn.theory;

import java.util.List;
import java.util.stream.IntStream;
import shiftlab.http.Messages;
import shiftlab.search.Solution;
import shiftlab.search.Task;
import shiftlab.solution.Algorithm;
import shiftlab.solution.Formulas;
import shiftlab.solution.PlayerView;
import shiftlab.solution.WorkedSteps;

/** The examples of the page on Rabin–Karp. */
record RabinKarpLesson(
    WorkedSteps steps,
    List<String> horner,
    String firstHash,
    String secondHash,
    String negativeStep,
    String negativeRemainder,
    PlayerView player,
    TheoryExercise exercise) {

  static RabinKarpLesson of(Messages messages) {
    Solution example = Examples.HASHING;
    Task task = example.task();
    WorkedSteps steps = new WorkedSteps(example, messages);
    int negative =
        IntStream.rangeClosed(1, task.lastShift())
            .filter(shift -> example.unreducedRoll(shift).signum() < 0)
            .findFirst()
            .orElseThrow();
    long sum = example.unreducedRoll(negative).longValueExact();
    return new RabinKarpLesson(
        steps,
        Formulas.hornerSteps(example.hashing(), task.pattern()),
        steps.t(0),
        steps.t(1),
        steps.t(negative),
        "%s + %s·%s = %s"
            .formatted(
                Formulas.signed(sum),
                -Math.floorDiv(sum, task.prime()),
                task.prime(),
                example.rabinKarp().t(negative)),
        PlayerView.of(Algorithm.RABIN_KARP, example, messages),
        exercise(messages));
  }

  private static TheoryExercise exercise(Messages messages) {
    Solution asked = Examples.coded("cabc", "abc", List.of(1, 2, 3));
    Task task = asked.task();
    WorkedSteps steps = new WorkedSteps(asked, messages);
    return new TheoryExercise(
        messages.get(
            "learn.rabin-karp.question", task.text(), task.m(), task.prime(), asked.coding()),
        String.join("; ", steps.h(), steps.t(0), steps.t(1)));
  }
}
