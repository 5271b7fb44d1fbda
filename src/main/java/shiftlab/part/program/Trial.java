package shiftlab.part.program;

import org.jspecify.annotations.Nullable;
import shiftlab.problem.CaseFile;
import shiftlab.problem.OutputReport;
import shiftlab.sandbox.Execution;

/**
 * A program that is no attempt: one that was tried on the sample, or a hand-in that came back. It
 * is stored as JSON, so its components must keep their names.
 *
 * @param refusal why its output has no answers to mark, if it compiled and has none
 * @param printed the start of its output
 */
record Trial(ProgramRun run, RefusedFileException.@Nullable Reason refusal, String printed) {
  private static final int MOST_PRINTED = 2000;

  /** One that has not been run. */
  static Trial of(ProgramRun run) {
    return new Trial(run, null, "");
  }

  static Trial of(ProgramRun run, CaseFile input, Execution execution) {
    String output = execution.output();
    String printed =
        (output.length() > MOST_PRINTED ? output.substring(0, MOST_PRINTED) + "…" : output)
            .replaceAll("[\\p{Cc}\\p{Cs}&&[^\\n\\t]]", "")
            .strip();
    try {
      OutputReport report = execution.compiled() ? ExerciseFiles.check(input, output) : null;
      return new Trial(run.after(execution, report), null, printed);
    } catch (RefusedFileException e) {
      return new Trial(run.after(execution, null), e.reason(), printed);
    }
  }
}
