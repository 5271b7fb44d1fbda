package shiftlab.solution;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import shiftlab.http.Language;
import shiftlab.http.Messages;
import shiftlab.search.ArbitraryTasks;
import shiftlab.search.Coding;
import shiftlab.search.Costs;
import shiftlab.search.Goal;
import shiftlab.search.Letters;
import shiftlab.search.Solution;
import shiftlab.search.Task;
import shiftlab.solution.Recording.Step;
import shiftlab.variant.HandoutExamples;

class PlayerViewTest {
  private static final Messages ENGLISH = Messages.in(Language.EN);

  private static Solution solved(String text, String pattern) {
    Task task = Task.of(text, pattern, 13);
    return Solution.of(task, Coding.alphabetical(task));
  }

  private static List<Step> steps(Algorithm algorithm, Solution solution, Goal goal) {
    return requireNonNull(PlayerView.of(algorithm, solution, goal, ENGLISH).playback()).steps();
  }

  @Property(seed = "1", tries = 300)
  void everyComparisonIsDrawnAsTheLettersAreAndCountedAsTheRunCountsIt(
      @ForAll(supplier = ArbitraryTasks.class) Solution solution,
      @ForAll Algorithm algorithm,
      @ForAll Goal goal) {
    Letters pattern = solution.task().pattern();
    Letters above = algorithm == Algorithm.PREFIX_TABLE ? pattern : solution.task().text();
    int counted = 0;
    for (Step step : steps(algorithm, solution, goal)) {
      Pose pose = step.pose();
      assertThat(step.line()).isNotNegative();
      assertThat(step.used()).isLessThan(step.written());
      for (int k = 1; k <= Math.max(pose.matched(), pose.compared()); k++) {
        assertThat(above.at(pose.shift() + k) == pattern.at(k)).isEqualTo(k <= pose.matched());
      }
      if (step.comparisons() > counted) {
        assertThat(pose.compared()).isPositive();
        counted++;
      }
      assertThat(step.comparisons()).isEqualTo(counted);
    }
    Costs costs = Costs.of(solution, goal);
    long expected =
        switch (algorithm) {
          case NAIVE -> costs.naive().comparisons();
          case RABIN_KARP -> costs.rabinKarp().comparisons();
          case PREFIX_TABLE -> costs.tableComparisons();
          case KMP -> costs.kmp().comparisons();
        };
    assertThat((long) counted).isEqualTo(expected);
  }

  @Test
  void theKmpJumpsAreThoseOfTheHandout() {
    assertThat(steps(Algorithm.KMP, HandoutExamples.kmp(), Goal.ALL))
        .map(Step::arithmetic)
        .filteredOn(arithmetic -> arithmetic.startsWith("S + "))
        .containsExactly(
            "S + k − f[k] = 0 + 5 − 3 = 2",
            "S + k − f[k] = 2 + 3 − 1 = 4",
            "S + k − f[k] = 4 + 1 − 0 = 5",
            "S + k − f[k] = 5 + 9 − 0 = 14",
            "S + 1 = 14 + 1 = 15",
            "S + k − f[k] = 15 + 10 − 1 = 24 > n − m = 17");
  }

  @Test
  void theTableFallsBackThroughEveryShorterBorder() {
    assertThat(steps(Algorithm.PREFIX_TABLE, solved("aabaabaaa", "aabaabaaa"), Goal.ALL))
        .map(Step::arithmetic)
        .containsSubsequence(
            "i = 9, k = f[8] = 5", "i = 9, k = f[5] = 2", "i = 9, k = f[2] = 1", "f[9] = 2");
  }

  @Test
  void aLongRunIsCutAtTheLimitAndSaysSo() {
    PlayerView player =
        PlayerView.of(Algorithm.NAIVE, solved("a".repeat(200), "a".repeat(100)), ENGLISH);
    assertThat(requireNonNull(player.playback()).steps()).hasSize(PlayerView.MAX_STEPS);
    assertThat(player.notice()).contains("1000");
  }

  @Test
  void aLongTextGetsANoticeWhileItsShortPatternStillPlays() {
    Solution solution = solved("ab".repeat(5000), "aba");
    PlayerView search = PlayerView.of(Algorithm.KMP, solution, ENGLISH);
    assertThat(search.playback()).isNull();
    assertThat(search.notice()).contains("200", "10000");
    assertThat(PlayerView.of(Algorithm.PREFIX_TABLE, solution, ENGLISH).playback()).isNotNull();
  }
}
