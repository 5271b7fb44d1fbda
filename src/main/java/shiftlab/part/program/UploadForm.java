package shiftlab.part.program;

import shiftlab.attempt.Receipt;
import shiftlab.http.Page;
import shiftlab.part.PartForm;
import shiftlab.part.PartVisit;
import shiftlab.part.Reply;
import shiftlab.part.SourceFile;
import shiftlab.part.Standing;
import shiftlab.problem.CaseFile;
import shiftlab.problem.Exercise;
import shiftlab.problem.OutputReport;

/**
 * The student's page of a program or a problem: its statement, their personal input, and the form
 * for the output and the source.
 */
record UploadForm(ProgramPart part, PartVisit visit, UploadedFiles files) implements PartForm {
  private record View(
      Standing standing,
      Reply reply,
      Exercise exercise,
      CaseFile sample,
      UploadedFiles files,
      boolean explained) {}

  @Override
  public String warningPrefix() {
    return "parts.upload.warning";
  }

  @Override
  public Receipt handIn() {
    // The number is read first, so that the second half of a double click is known as a repeat.
    int number = visit.standing().next();
    String fingerprint = files.fingerprint();
    return part.obstacleTo(visit.submission(), fingerprint)
        .orElseGet(() -> checkAndSubmit(number, fingerprint));
  }

  /**
   * Both files are read before either is refused, so that the student learns of every fault at
   * once.
   */
  private Receipt checkAndSubmit(int number, String fingerprint) {
    Exercise exercise = part.exercise(visit.assignment(), visit.student());
    OutputReport report =
        files.checkOutput(exercise, part.seed(visit.assignment(), visit.student(), number));
    SourceFile source = files.readSource(exercise);
    return report == null || source == null
        ? Receipt.of(Receipt.Kind.UNREADABLE)
        : part.submit(
            visit.submission(),
            number,
            fingerprint,
            new ProgramRun(exercise.id(), report, source.name(), source.text()));
  }

  @Override
  public Page page(Reply reply) {
    visit.openUnlessPosted();
    Exercise exercise = part.exercise(visit.assignment(), visit.student());
    boolean explained = !exercise.isProgram() && visit.disclosure().solution();
    return Page.of(
        "part/program/upload",
        ProgramPart.title(exercise, visit.messages()),
        new View(
            visit.standing(),
            reply,
            exercise,
            exercise.sample().in(visit.messages().notation()),
            files,
            explained));
  }
}
