package shiftlab.part.defence;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Messages;

/** An attempt at the defence with its marked answers, as far as its reader may see them. */
record ResultView(String summary, String note, List<SolvedStep> steps, @Nullable String back) {
  /** A student is told nothing of a go that is still running. */
  static ResultView of(DefenceAttempt attempt, boolean staff, Instant now, Messages messages) {
    Sitting sitting = attempt.sitting();
    DeskMark desk = attempt.desk();
    boolean running = attempt.runsAt(now);
    return new ResultView(
        running ? messages.get("defence.result.running") : attempt.summary(messages),
        desk == null ? "" : desk.note(),
        sitting == null || (running && !staff)
            ? List.of()
            : sitting.quiz().steps().stream()
                .map(
                    step ->
                        SolvedStep.of(sitting, step, staff, messages.writing(sitting.notation())))
                .toList(),
        null);
  }

  /** With links to the theory and practice of each missed step, which lead back to this address. */
  ResultView leadingBackTo(String path) {
    return new ResultView(summary, note, steps, path);
  }
}
