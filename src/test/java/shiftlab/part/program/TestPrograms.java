package shiftlab.part.program;

import shiftlab.account.Student;
import shiftlab.app.Wiring;
import shiftlab.part.SourceFile;
import shiftlab.problem.Exercise;
import shiftlab.problem.OutputReport;
import shiftlab.search.Notation;
import shiftlab.testing.Classroom;

/** What other packages' tests need of the parts that take a program. */
public final class TestPrograms {
  private TestPrograms() {}

  public static ProgramRun checked(
      String exercise, OutputReport report, String name, String source) {
    Exercise task = Exercise.byId(exercise).orElseThrow();
    ProgramRun.Input input = new ProgramRun.Input(1, Notation.HANDOUT.id());
    return ProgramRun.of(task, new SourceFile(name, source), input, report);
  }

  /** Accepts each source that the student has uploaded and nobody has read. */
  public static void accept(Wiring wiring, Classroom room, Student student, String part) {
    room.attempts(student, part).stream()
        .filter(attempt -> ProgramCredit.of(attempt).state() == ProgramCredit.State.UNREAD)
        .forEach(
            attempt ->
                new SourceMarks(wiring.attempts(), wiring.log())
                    .mark(room.teaching(), student, attempt, null, ""));
  }
}
