package shiftlab.learn.theory;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import shiftlab.http.Messages;
import shiftlab.search.Costs;
import shiftlab.search.Goal;
import shiftlab.search.Solution;
import shiftlab.search.Task;
import shiftlab.solution.Algorithm;
import shiftlab.solution.PlayerView;
import shiftlab.solution.WorkedSteps;

/**
 * What the explorer found for one input: the answer, the three searches' counts, and their runs.
 *
 * @param lookAlikes whether mixed Latin and Cyrillic letters may be why nothing was found
 */
record Exploration(
    Task task,
    String coding,
    String answer,
    boolean lookAlikes,
    Costs costs,
    List<PlayerView> players) {

  static Exploration of(ExploreInput input, Goal goal, Messages messages) {
    Solution solution = input.solve();
    WorkedSteps steps = new WorkedSteps(solution, messages);
    List<Integer> shifts = goal.among(solution.kmp().shifts());
    List<Integer> positions = goal.among(solution.kmp().positions());
    return new Exploration(
        solution.task(),
        solution.coding().byLetter().entrySet().stream()
            .map(entry -> entry.getKey().replace(' ', '␣') + "=" + entry.getValue())
            .collect(Collectors.joining(", ")),
        shifts.isEmpty()
            ? messages.get("learn.found.none")
            : messages.about("learn.found", goal, steps.shifts(shifts), steps.shifts(positions)),
        shifts.isEmpty() && input.mixesScripts(),
        Costs.of(solution, goal),
        Arrays.stream(Algorithm.values())
            .map(algorithm -> PlayerView.of(algorithm, solution, goal, messages))
            .toList());
  }
}
