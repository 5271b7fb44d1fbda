package shiftlab.signal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import shiftlab.account.Student;
import shiftlab.app.Wiring;
import shiftlab.assignment.Grading;
import shiftlab.attempt.Receipt;
import shiftlab.part.Part;
import shiftlab.part.program.ProgramRun;
import shiftlab.part.program.TestPrograms;
import shiftlab.problem.CaseFile;
import shiftlab.problem.Exercise;
import shiftlab.problem.OutputReport;
import shiftlab.security.Secrets;
import shiftlab.signal.TextCorpus.Program;
import shiftlab.testing.Classroom;

/** Hands in a class's programs and written answers. */
public record WrittenWork(Wiring wiring, Classroom room) {
  private static final CaseFile SAMPLE = Exercise.KMP.sample();
  static final OutputReport PASSED = SAMPLE.check(SAMPLE.rightOutput());

  /** Switches these parts on beside the worksheet, and the others off. */
  public WrittenWork asking(String... parts) {
    room.change(old -> old.with(Grading.DEFAULT));
    for (String part : parts) {
      room.weigh(room.part(part, Part.class).items().get(0).lines().get(0).usualWeight(), part);
    }

    return this;
  }

  public void upload(Student student, Program program) {
    String part = wiring.parts().byId(program.exercise()).map(Part::id).orElse("program");
    ProgramRun run =
        TestPrograms.checked(program.exercise(), PASSED, program.name(), program.source());
    assertThat(room.upload(student, part, Secrets.token(), run, wiring.now()).kind())
        .isEqualTo(Receipt.Kind.ACCEPTED);
  }

  /** The questions must be of one part. */
  public void answer(Student student, Map<Integer, String> texts) {
    assertThat(room.answer(student, texts, wiring.now()).attempt()).isPositive();
  }
}
