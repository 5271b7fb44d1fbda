package shiftlab.solution;

import java.util.List;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Messages;
import shiftlab.search.RabinKarpRun;
import shiftlab.search.Solution;
import shiftlab.search.Task;

/** Rabin–Karp worked through, window by window. */
record RabinKarpView(
    String coding,
    WorkedSteps steps,
    List<String> patternHorner,
    List<String> firstWindowHorner,
    List<Window> windows) {

  record Window(int shift, Strip picture, String formula, String outcome, @Nullable Strip check) {}

  static RabinKarpView of(WorkedSteps steps) {
    Solution solution = steps.solution();
    return new RabinKarpView(
        solution.coding().toString(),
        steps,
        Formulas.hornerSteps(solution.hashing(), solution.task().pattern()),
        Formulas.hornerSteps(solution.hashing(), solution.task().text()),
        solution.rabinKarp().windows().stream().map(window -> window(steps, window)).toList());
  }

  private static Window window(WorkedSteps steps, RabinKarpRun.Window window) {
    Messages messages = steps.messages();
    Solution solution = steps.solution();
    Task task = solution.task();
    int shift = window.shift();
    String letters = task.text().slice(shift + 1, shift + task.m());
    boolean hit = window.outcome() != RabinKarpRun.Outcome.MISS;
    return new Window(
        shift,
        Strip.window(messages.get("solution.picture.window", shift, letters), solution, shift)
            .around(shift, task),
        steps.t(shift),
        messages.about(
            "solution.outcome", window.outcome(), solution.rabinKarp().p(), steps.matched(shift)),
        hit
            ? Strip.alignment(task, shift, 0, window.matched(), messages).around(shift, task)
            : null);
  }

  PlayerView player() {
    return PlayerView.of(Algorithm.RABIN_KARP, steps.solution(), steps.messages());
  }
}
