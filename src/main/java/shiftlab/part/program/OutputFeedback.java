package shiftlab.part.program;

import java.util.List;
import org.jspecify.annotations.Nullable;
import shiftlab.marking.FeedbackLevel;
import shiftlab.problem.CaseOutcome;
import shiftlab.problem.Exercise;
import shiftlab.problem.OutputReport;
import shiftlab.problem.OutputReport.CaseResult;
import shiftlab.problem.OutputReport.Failure;

/**
 * As much of the report on a program's output as its reader may see.
 *
 * @param failure the smallest case that failed, if there is one
 */
record OutputFeedback(
    Exercise exercise, int right, int outOf, List<CaseResult> cases, @Nullable FailedCase failure) {
  /**
   * {@code input} is a whole file, which the program can read as it is. {@code expected} is null
   * where it is held back.
   */
  record FailedCase(CaseResult result, String input, @Nullable String expected, String given) {}

  /**
   * {@code SCORE} shows only the count of right cases, and {@code HINTS} all but the expected
   * answer.
   */
  static OutputFeedback of(Exercise exercise, OutputReport report, FeedbackLevel level) {
    int right = report.count(CaseOutcome.RIGHT);
    if (level == FeedbackLevel.SCORE) {
      return new OutputFeedback(exercise, right, report.cases().size(), List.of(), null);
    }
    Failure failure = report.smallestFailure();
    return new OutputFeedback(
        exercise,
        right,
        report.cases().size(),
        report.cases(),
        failure == null
            ? null
            : new FailedCase(
                failure.result(),
                "1\n" + failure.result().number() + "\n" + failure.input(),
                level == FeedbackLevel.FULL ? failure.expected() : null,
                failure.given()));
  }
}
