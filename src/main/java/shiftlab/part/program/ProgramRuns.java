package shiftlab.part.program;

import com.fasterxml.jackson.core.type.TypeReference;
import shiftlab.assignment.Assignment;
import shiftlab.attempt.Attempt;
import shiftlab.attempt.Attempts;
import shiftlab.part.SourceFile;

/** Reads the programs that were handed in. */
record ProgramRuns(Attempts attempts) implements SourceFile.Reader {
  private static final TypeReference<ProgramRun> RUN = new TypeReference<>() {};

  public ProgramRun of(Assignment assignment, Attempt attempt) {
    return attempts.content(assignment, attempt, RUN);
  }

  @Override
  public SourceFile read(Assignment assignment, Attempt attempt) {
    ProgramRun run = of(assignment, attempt);
    return new SourceFile(run.exercise(), run.sourceName(), run.source());
  }
}
