package shiftlab.part.program;

import java.util.List;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Messages;
import shiftlab.marking.FeedbackLevel;
import shiftlab.marking.diagnosis.Mistake;
import shiftlab.problem.CaseOutcome;
import shiftlab.problem.Exercise;
import shiftlab.problem.OutputReport;
import shiftlab.problem.OutputReport.CaseResult;
import shiftlab.problem.OutputReport.Failure;
import shiftlab.sheet.Wording;

/**
 * As much of the report on a program's output as its reader may see.
 *
 * @param failure the smallest case that failed, unless there is none or a mistake shows it
 */
record OutputFeedback(
    Exercise exercise,
    int right,
    int otherNotation,
    int outOf,
    List<CaseResult> cases,
    List<Named> mistakes,
    @Nullable FailedCase failure) {
  /**
   * {@code input} is a whole file, which the program can read as it is. {@code expected} is null
   * where it is held back.
   */
  record FailedCase(CaseResult result, String input, @Nullable String expected, String given) {
    static FailedCase of(Failure failure, FeedbackLevel level) {
      return new FailedCase(
          failure.result(),
          "1\n" + failure.result().number() + "\n" + failure.input(),
          level == FeedbackLevel.FULL ? failure.expected() : null,
          failure.given());
    }
  }

  record Named(Wording wording, String advice, boolean notation, FailedCase failure) {
    /** The worksheet's advice serves, unless it speaks of cells or of a trace. */
    static Named of(OutputReport.Finding finding, FeedbackLevel level, Messages messages) {
      Mistake mistake = finding.mistake();
      Wording wording = new Wording(mistake, "", messages);
      String key = "problem.mistake." + (mistake.isConvention() ? "other-table" : mistake.id());
      return new Named(
          wording,
          messages.plain(key).orElseGet(wording::advice),
          OutputReport.Finding.isNotation(mistake),
          FailedCase.of(finding.smallestFailure(), level));
    }
  }

  /**
   * {@code SCORE} shows only the counts of cases, and {@code HINTS} all but the expected answers.
   */
  static OutputFeedback of(
      Exercise exercise, OutputReport report, FeedbackLevel level, Messages messages) {
    boolean told = level != FeedbackLevel.SCORE;
    Failure failure = report.smallestFailure();
    boolean named =
        report.mistakes().stream().anyMatch(one -> one.smallestFailure().equals(failure));
    return new OutputFeedback(
        exercise,
        report.count(CaseOutcome.RIGHT),
        report.count(CaseOutcome.OTHER_NOTATION),
        report.cases().size(),
        told ? report.cases() : List.of(),
        told
            ? report.mistakes().stream().map(one -> Named.of(one, level, messages)).toList()
            : List.of(),
        told && failure != null && !named ? FailedCase.of(failure, level) : null);
  }
}
