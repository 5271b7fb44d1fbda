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
record RabinKarpLesson(Messages messages) {
  private static final Solution EXAMPLE = Examples.HASHING;

  /** The first shift whose rolling step goes below zero. */
  private static final int NEGATIVE =
      IntStream.rangeClosed(1, EXAMPLE.task().lastShift())
          .filter(shift -> EXAMPLE.unreducedRoll(shift).signum() < 0)
          .findFirst()
          .orElseThrow();

  WorkedSteps steps() {
    return new WorkedSteps(EXAMPLE, messages);
  }

  List<String> horner() {
    return Formulas.hornerSteps(EXAMPLE.hashing(), EXAMPLE.task().pattern());
  }

  String firstHash() {
    return steps().t(0);
  }

  String secondHash() {
    return steps().t(1);
  }

  String negativeStep() {
    return steps().t(NEGATIVE);
  }

  /** Adds q to that step's sum until it is a remainder. */
  String negativeRemainder() {
    long sum = EXAMPLE.unreducedRoll(NEGATIVE).longValueExact();
    int q = EXAMPLE.task().prime();
    return "%s + %s·%s = %s"
        .formatted(
            Formulas.signed(sum), -Math.floorDiv(sum, q), q, EXAMPLE.rabinKarp().t(NEGATIVE));
  }

  PlayerView player() {
    return PlayerView.of(Algorithm.RABIN_KARP, EXAMPLE, messages);
  }

  TheoryExercise exercise() {
    Solution asked = Examples.coded("cabc", "abc", List.of(1, 2, 3));
    Task task = asked.task();
    WorkedSteps steps = new WorkedSteps(asked, messages);
    return new TheoryExercise(
        messages.get(
            "learn.rabin-karp.question", task.text(), task.m(), task.prime(), asked.coding()),
        String.join("; ", steps.h(), steps.t(0), steps.t(1)));
  }
}
