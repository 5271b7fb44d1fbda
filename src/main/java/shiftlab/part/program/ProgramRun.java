package shiftlab.part.program;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import shiftlab.part.SourceFile;
import shiftlab.problem.CaseFile;
import shiftlab.problem.Exercise;
import shiftlab.problem.OutputReport;
import shiftlab.sandbox.Ending;
import shiftlab.sandbox.Execution;
import shiftlab.search.Notation;

/**
 * What is kept of a program: its source, and what came of its output. It is stored as JSON, so its
 * components must keep their names.
 *
 * @param report null until there is an output with answers
 * @param input null in the attempts of early versions
 * @param ran null unless the server has run it
 * @param replaced null unless the student has replaced the source
 */
public record ProgramRun(
    String exercise,
    @Nullable OutputReport report,
    String sourceName,
    String source,
    @Nullable Input input,
    @Nullable Ran ran,
    @Nullable Replaced replaced) {
  /** What makes the attempt's input again, with the id of the notation that it was judged in. */
  public record Input(long seed, String notation) {}

  /** {@code errors} is what the compiler or the program complained of. */
  record Ran(boolean compiled, Ending ending, String errors) {}

  /** {@code marked} is the last source that staff had marked, if any, and the note was theirs. */
  record Replaced(long atMillis, @Nullable SourceFile marked, String note) {}

  public static ProgramRun of(
      Exercise exercise, SourceFile source, @Nullable Input input, @Nullable OutputReport report) {
    return new ProgramRun(exercise.id(), report, source.name(), source.text(), input, null, null);
  }

  Exercise task() {
    return Exercise.byId(exercise).orElseThrow();
  }

  SourceFile file() {
    return new SourceFile(sourceName, source);
  }

  Optional<CaseFile> cases() {
    return Optional.ofNullable(input)
        .map(one -> task().input(one.seed()).in(Notation.byId(one.notation())));
  }

  ProgramRun on(Input known) {
    return new ProgramRun(exercise, report, sourceName, source, known, ran, replaced);
  }

  ProgramRun after(Execution execution, @Nullable OutputReport checked) {
    Ran done = new Ran(execution.compiled(), execution.ending(), execution.errors());
    return new ProgramRun(exercise, checked, sourceName, source, input, done, replaced);
  }

  ProgramRun with(SourceFile other, Replaced replacement) {
    return new ProgramRun(exercise, report, other.name(), other.text(), input, ran, replacement);
  }
}
