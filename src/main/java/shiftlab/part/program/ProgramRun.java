package shiftlab.part.program;

import java.util.List;
import shiftlab.marking.Credit;
import shiftlab.problem.CaseOutcome;
import shiftlab.problem.OutputReport;

/**
 * What is kept of an upload: the result of the check, and the program's text. It is stored and
 * exported as JSON, so its components must keep their names.
 */
public record ProgramRun(String exercise, OutputReport report, String sourceName, String source) {
  public Credit credit() {
    return new Credit(report.count(CaseOutcome.RIGHT), report.cases().size(), List.of());
  }
}
