package shiftlab.part.program;

import java.util.List;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Messages;
import shiftlab.marking.FeedbackLevel;
import shiftlab.problem.CaseOutcome;
import shiftlab.problem.Exercise;
import shiftlab.problem.Report;
import shiftlab.problem.Report.CaseResult;
import shiftlab.problem.Report.Failure;

/** The feedback on an output, for the fragment {@code part/program/pieces :: report}. */
public record ReportView(
    String heading, String style, List<CaseRow> cases, @Nullable FailureView failure) {

  /** One case in the table of all of them. */
  public record CaseRow(int number, String kind, boolean right, String outcome) {}

  /** The smallest failing case. Its input is a whole file, which the program can read as it is. */
  public record FailureView(
      int number,
      String kind,
      String advice,
      String input,
      @Nullable String expected,
      @Nullable String given) {}

  /** {@code SCORE} shows only the count, and {@code HINTS} all but the expected answer. */
  public static ReportView of(
      Exercise exercise, Report report, FeedbackLevel level, Messages messages) {
    int right = report.count(CaseOutcome.RIGHT);
    String heading = messages.get("problem.report.heading", right, report.cases().size());
    String style = right == report.cases().size() ? "success" : "warning";
    if (level == FeedbackLevel.SCORE) {
      return new ReportView(heading, style, List.of(), null);
    }
    Failure failure = report.smallestFailure();
    return new ReportView(
        heading,
        style,
        report.cases().stream().map(result -> row(exercise, result, messages)).toList(),
        failure == null ? null : failure(exercise, failure, level, messages));
  }

  private static CaseRow row(Exercise exercise, CaseResult result, Messages messages) {
    return new CaseRow(
        result.number(),
        messages.about("problem.kind", result.kind()),
        result.outcome() == CaseOutcome.RIGHT,
        messages.about("problem.outcome", result.outcome(), witness(exercise, messages)));
  }

  private static FailureView failure(
      Exercise exercise, Failure failure, FeedbackLevel level, Messages messages) {
    CaseResult result = failure.result();
    return new FailureView(
        result.number(),
        messages.about("problem.kind", result.kind()),
        messages.about("problem.advice", result.outcome(), witness(exercise, messages)),
        "1\n" + result.number() + "\n" + failure.input(),
        level == FeedbackLevel.FULL ? failure.expected() : null,
        failure.given().isEmpty() ? null : failure.given());
  }

  private static String witness(Exercise exercise, Messages messages) {
    return exercise.isProgram() ? messages.get("problem." + exercise.id() + ".witness") : "";
  }
}
