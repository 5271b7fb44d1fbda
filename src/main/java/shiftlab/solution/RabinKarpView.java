package shiftlab.solution;

import java.util.List;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Messages;
import shiftlab.search.RabinKarpRun;
import shiftlab.search.Solution;
import shiftlab.search.Task;

/** The Rabin–Karp half of a worked solution, window by window. */
record RabinKarpView(WorkedSteps steps) {
  /** One window. At a hit, {@code check} pictures the comparing of its letters. */
  record Window(int shift, Strip picture, String formula, String outcome, @Nullable Strip check) {}

  List<String> patternHorner() {
    return Formulas.hornerSteps(steps.solution().hashing(), steps.solution().task().pattern());
  }

  List<String> firstWindowHorner() {
    return Formulas.hornerSteps(steps.solution().hashing(), steps.solution().task().text());
  }

  List<Window> windows() {
    return steps.solution().rabinKarp().windows().stream().map(this::window).toList();
  }

  PlayerView player() {
    return PlayerView.of(Algorithm.RABIN_KARP, steps.solution(), steps.messages());
  }

  private Window window(RabinKarpRun.Window window) {
    Messages messages = steps.messages();
    Solution solution = steps.solution();
    Task task = solution.task();
    int shift = window.shift();
    String letters = task.text().slice(shift + 1, shift + task.m());
    boolean hit = window.outcome() != RabinKarpRun.Outcome.MISS;
    return new Window(
        shift,
        Strip.window(
                messages.get("solution.picture.window", shift, letters), solution, shift, messages)
            .around(shift, task),
        steps.t(shift),
        messages.about(
            "solution.outcome", window.outcome(), solution.rabinKarp().p(), steps.matched(shift)),
        hit
            ? Strip.alignment(task, shift, 0, window.matched(), messages).around(shift, task)
            : null);
  }
}
