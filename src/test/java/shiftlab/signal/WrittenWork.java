package shiftlab.signal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import shiftlab.account.Student;
import shiftlab.app.Lab;
import shiftlab.assignment.Grading;
import shiftlab.assignment.Settings;
import shiftlab.attempt.DraftEdit;
import shiftlab.attempt.Receipt;
import shiftlab.part.FurtherPart;
import shiftlab.part.PartHandIn.Arrival;
import shiftlab.part.program.ProgramRun;
import shiftlab.part.written.Question;
import shiftlab.problem.CaseFile;
import shiftlab.problem.Exercise;
import shiftlab.problem.Report;
import shiftlab.security.Secrets;
import shiftlab.signal.TextCorpus.Program;
import shiftlab.testing.Classroom;

/** Hands in a class's programs and written answers. */
public record WrittenWork(Lab lab, Classroom room) {
  private static final CaseFile SAMPLE = Exercise.programFor(1).sample();
  static final Report PASSED = SAMPLE.check(SAMPLE.rightOutput());

  /** Switches these parts on beside the worksheet, and the others off. */
  public WrittenWork asking(FurtherPart... parts) {
    Map<String, Integer> weights = new HashMap<>(Grading.DEFAULT.weights());
    List.of(parts).forEach(part -> weights.put(part.id(), part.usualWeight()));
    Settings old = room.assignment().settings();
    Grading was = old.grading();
    Grading grading =
        new Grading(
            weights,
            was.slipPenalty(),
            was.lateFactor(),
            was.scale(),
            was.counted(),
            was.marking());
    lab.assignments()
        .update(
            room.assignment(),
            new Settings(old.title(), old.tasks(), old.schedule(), old.rules(), grading));
    return this;
  }

  public void upload(Student student, Program program) {
    FurtherPart part = FurtherPart.byId(program.exercise()).orElse(FurtherPart.PROGRAM);
    int number = lab.parts().work(room.assignment(), student).attemptsAt(part).size() + 1;
    ProgramRun run = new ProgramRun(program.exercise(), PASSED, program.name(), program.source());
    Receipt receipt =
        lab.parts().handIn().run(arrival(student, part), number, Secrets.token(), run);
    assertThat(receipt.attempt()).isEqualTo(number);
  }

  /** The questions must be of one part. */
  public void answer(Student student, Map<Integer, String> texts) {
    FurtherPart part = Question.partOf(texts.keySet().iterator().next());
    Receipt receipt =
        lab.parts().handIn().answers(arrival(student, part), new DraftEdit(texts, null, "", 0));
    assertThat(receipt.attempt()).isPositive();
  }

  private Arrival arrival(Student student, FurtherPart part) {
    return new Arrival(room.assignment(), student, part, lab.now());
  }
}
