package shiftlab.solution;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Messages;
import shiftlab.search.Coding;
import shiftlab.search.Goal;
import shiftlab.search.Letters;
import shiftlab.search.Solution;
import shiftlab.search.Task;

/**
 * A run to watch step by step, for the fragment {@code solution/player}. The page holds every step
 * with its sentence, and the script only shows one at a time.
 *
 * @param playback null if the text is too long to draw
 * @param notice says so, or that the run was cut off
 */
public record PlayerView(
    Algorithm algorithm, @Nullable Playback playback, @Nullable String notice) {
  /** The longest text that is drawn; for the prefix table, the longest pattern. */
  public static final int MAX_LETTERS = 200;

  /** A longer run is cut off here. Within MAX_LETTERS, that can happen to naive and RK only. */
  public static final int MAX_STEPS = 1000;

  /**
   * All that a player shows.
   *
   * @param stage the letters, which the script moves and colours
   * @param start the index of the step at which it opens
   * @param keepsBorders whether the algorithm skips letters that it knows to match
   */
  record Playback(
      Strip stage,
      List<Line> code,
      List<Recording.Value> values,
      List<Recording.Step> steps,
      int start,
      boolean keepsBorders) {
    Recording.Step opening() {
      return steps.get(start);
    }
  }

  /** A line of pseudo-code, and how far it is indented. */
  record Line(String text, int depth) {}

  /** The search for every occurrence, from its first step. */
  public static PlayerView of(Algorithm algorithm, Solution solution, Messages messages) {
    return of(algorithm, solution, Goal.ALL, messages);
  }

  public static PlayerView of(
      Algorithm algorithm, Solution solution, Goal goal, Messages messages) {
    return build(algorithm, new WorkedSteps(solution, messages), goal, null);
  }

  /** Opened at a moment of the run. One that the recording lacks leaves it at its first step. */
  public static PlayerView openedAt(
      Moment moment, Algorithm algorithm, Solution solution, Messages messages) {
    return build(algorithm, new WorkedSteps(solution, messages), Goal.ALL, moment);
  }

  private static PlayerView build(
      Algorithm algorithm, WorkedSteps worked, Goal goal, @Nullable Moment moment) {
    Messages messages = worked.messages();
    Task task = worked.solution().task();

    int letters = algorithm == Algorithm.PREFIX_TABLE ? task.m() : task.n();
    if (letters > MAX_LETTERS) {
      return new PlayerView(algorithm, null, messages.get("player.too-long", MAX_LETTERS, letters));
    }
    Recording recording = narrate(algorithm, worked, goal);
    Playback playback =
        new Playback(
            stage(algorithm, worked),
            CodeLine.listing(algorithm).stream()
                .map(placed -> new Line(placed.line().text(goal, messages), placed.depth()))
                .toList(),
            recording.values(),
            recording.steps(),
            Optional.ofNullable(moment).flatMap(recording::stepOf).orElse(0),
            algorithm == Algorithm.PREFIX_TABLE || algorithm == Algorithm.KMP);
    return new PlayerView(
        algorithm, playback, recording.isCut() ? messages.get("player.cut", MAX_STEPS) : null);
  }

  private static Recording narrate(Algorithm algorithm, WorkedSteps worked, Goal goal) {
    Recording recording = new Recording(algorithm, worked.messages());
    switch (algorithm) {
      case NAIVE -> new SearchNarrator(worked, goal, recording).naive();
      case RABIN_KARP -> new RabinKarpNarrator(worked, goal, recording).tell();
      case PREFIX_TABLE -> new TableNarrator(worked, recording).tell();
      case KMP -> new SearchNarrator(worked, goal, recording).kmp();
    }
    return recording;
  }

  private static Strip stage(Algorithm algorithm, WorkedSteps worked) {
    Task task = worked.solution().task();
    boolean againstItself = algorithm == Algorithm.PREFIX_TABLE;
    Letters above = againstItself ? task.pattern() : task.text();
    List<Strip.Row> rows = new ArrayList<>();
    rows.add(Strip.ruler(above.length(), worked.messages()));
    rows.add(Strip.letters(againstItself ? "P" : "T", "letters above", above));
    Strip.Row below = Strip.letters("P", "letters below sliding", task.pattern());
    if (algorithm == Algorithm.RABIN_KARP) {
      Coding coding = worked.solution().coding();
      String style = Collections.max(coding.byLetter().values()) > 99 ? "digits wide" : "digits";
      rows.add(new Strip.Row("", style, Strip.digits(above, coding).boxes()));
      rows.add(below);
      rows.add(new Strip.Row("", "digits sliding", Strip.digits(task.pattern(), coding).boxes()));
    } else {
      rows.add(below);
    }
    return new Strip(worked.messages().get("player.stage"), rows);
  }
}
