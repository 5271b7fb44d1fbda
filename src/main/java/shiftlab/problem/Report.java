package shiftlab.problem;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The result of checking a program's output. It is small, and can be shown without the files. It is
 * stored as JSON, so its components must keep their names.
 */
public record Report(List<CaseResult> cases, @Nullable Failure smallestFailure) {

  /** One case, under the number that it has in the input file. */
  public record CaseResult(int number, CaseKind kind, CaseOutcome outcome) {}

  /** Long texts are cut with "…": the input at its end, the answers around their difference. */
  public record Failure(CaseResult result, String input, String expected, String given) {}

  public Report {
    cases = List.copyOf(cases);
  }

  public int count(CaseOutcome outcome) {
    return (int) cases.stream().filter(result -> result.outcome() == outcome).count();
  }
}
