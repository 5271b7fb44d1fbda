package shiftlab.part.defence;

import java.time.Instant;
import java.util.List;
import shiftlab.http.Messages;
import shiftlab.marking.Credit;
import shiftlab.part.written.Answer;

/** What an attempt at the defence holds, for {@code part/defence/steps :: result}. */
public record ResultView(String summary, String note, List<SolvedStep> steps) {
  /** A student is told nothing of a go that is still running. */
  public static ResultView of(
      DefenceAttempts.Entry attempt, boolean staff, Instant now, Messages messages) {
    Sitting sitting = attempt.sitting();
    DeskMark desk = attempt.desk();
    if (attempt.runsAt(now) && !staff) {
      return new ResultView(messages.get("defence.result.running"), "", List.of());
    }
    return new ResultView(
        attempt.runsAt(now) ? messages.get("defence.result.running") : summary(attempt, messages),
        desk == null ? "" : desk.note(),
        sitting == null
            ? List.of()
            : sitting.quiz().steps().stream()
                .map(step -> SolvedStep.of(sitting, step, staff, messages))
                .toList());
  }

  /** Where it was, and what came of it. */
  public static String summary(DefenceAttempts.Entry attempt, Messages messages) {
    DeskMark desk = attempt.desk();
    if (desk != null) {
      return messages.get("defence.result.desk", messages.outOf(desk.mark(), Answer.TOP_MARK));
    }
    Credit credit = attempt.credit();
    return credit == null
        ? messages.get("defence.result.none")
        : messages.get("defence.result.room", credit.right(), credit.outOf());
  }
}
