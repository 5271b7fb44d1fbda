package shiftlab.part.program;

import java.time.ZonedDateTime;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Messages;
import shiftlab.marking.FeedbackLevel;
import shiftlab.part.PartVisit;
import shiftlab.problem.OutputReport;
import shiftlab.sandbox.Ending;

/**
 * A {@link Trial} as its student or staff see it.
 *
 * @param place in the queue, or 0
 * @param refusal the key of the message on why its output could not be marked
 */
record TrialView(
    ProgramRun run,
    boolean onSample,
    ZonedDateTime sentAt,
    int place,
    @Nullable String refusal,
    String printed,
    @Nullable OutputFeedback feedback) {
  /** The latest first. */
  static List<TrialView> of(PartVisit visit, RunQueue queue) {
    return queue.trials(visit.assignment(), visit.student().id(), visit.part().id()).stream()
        .map(
            kept -> {
              Trial trial = kept.trial();
              OutputReport report = trial.run().report();
              return new TrialView(
                  trial.run(),
                  kept.onSample(),
                  visit.assignment().local(kept.sentAt()),
                  kept.waiting() ? queue.placeOf(visit.submission(), 0) : 0,
                  refusalOf(trial),
                  trial.printed(),
                  report == null
                      ? null
                      : OutputFeedback.of(
                          trial.run().task(), report, FeedbackLevel.FULL, visit.messages()));
            })
        .toList();
  }

  /** The other messages speak of a wrong file, which a program's own output cannot be. */
  private static @Nullable String refusalOf(Trial trial) {
    RefusedFileException.Reason reason = trial.refusal();
    // A program that was cut short has a better reason for its silence.
    if (reason == null || Objects.requireNonNull(trial.run().ran()).ending() != Ending.FINISHED) {
      return null;
    }
    return switch (reason) {
      case UNREADABLE_ANSWERS, NO_BAR, REPEATED_ANSWERS ->
          "problem.refused." + Messages.idOf(reason);
      default -> "problem.run.no-answers";
    };
  }
}
