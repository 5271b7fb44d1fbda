package shiftlab.part.program;

import io.javalin.http.HttpStatus;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import shiftlab.assignment.ScheduleView;
import shiftlab.attempt.Outcome;
import shiftlab.attempt.PartAttempt;
import shiftlab.attempt.Receipt;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Refusal;
import shiftlab.part.AttemptList;
import shiftlab.part.AttemptView;
import shiftlab.part.FurtherPart;
import shiftlab.part.PartForm;
import shiftlab.part.PartHandIn;
import shiftlab.part.PartStanding;
import shiftlab.part.PartTasks;
import shiftlab.part.PartVisit;
import shiftlab.part.Reply;
import shiftlab.problem.Exercise;

/** The program or a problem: its statement, the personal input, and the form for the two files. */
public final class UploadForm implements PartForm {
  private final PartVisit asked;
  private final PartTasks tasks;
  private FileFields fields = FileFields.blank(true);

  private record View(
      PartStanding standing,
      ScheduleView schedule,
      int student,
      Reply reply,
      StatementView statement,
      FileFields fields,
      @Nullable ExplanationView explanation) {}

  private record Program(String title, ReportView report, ProgramRun run, String inputPath) {}

  public UploadForm(PartVisit asked) {
    if (asked.part().kind() != FurtherPart.Kind.UPLOAD) {
      throw Refusal.notFound();
    }
    this.asked = asked;
    tasks = asked.lab().parts().tasks();
  }

  public static Object body(AttemptView.Reader reader, PartAttempt attempt, String path) {
    ProgramRun run = reader.lab().parts().attempts().run(reader.assignment(), attempt);
    Exercise exercise = Exercise.byId(run.exercise()).orElseThrow();
    return new Program(
        StatementView.title(exercise, reader.messages()),
        ReportView.of(exercise, run.report(), reader.disclosure().level(), reader.messages()),
        run,
        path + "/input");
  }

  /** No input beyond the next attempt's can be asked for. */
  public void sendNextInput() {

    AttemptList attempts = asked.standing().attempts();
    if (!attempts.mayHandIn()) {
      throw new Refusal(HttpStatus.FORBIDDEN, "parts.upload.no-input");
    }
    asked.open();
    sendInput(attempts.next());
  }

  public void sendUsedInput() {
    sendInput(asked.standing().attempts().row(asked.visit().pathNumber("attempt")).number());
  }

  private void sendInput(int attempt) {
    InputDownload.send(asked.visit(), exercise(), seed(attempt), attempt);
  }

  @Override
  public Receipt handIn() {
    PartHandIn handIn = asked.lab().parts().handIn();
    // The number comes first, so that the second half of a double click is known as a repeat.
    int number = asked.standing().attempts().next();
    String fingerprint = UploadedFiles.fingerprint(asked.visit());
    Optional<Receipt> obstacle = handIn.obstacleTo(asked.arrival(), fingerprint);
    if (obstacle.isPresent()) {
      return obstacle.get();
    }
    Exercise exercise = exercise();
    UploadedFiles files =
        UploadedFiles.read(asked.visit(), () -> exercise.input(seed(number)), true);
    if (files instanceof UploadedFiles.Accepted accepted) {
      UploadedFiles.Source source = Objects.requireNonNull(accepted.source());
      ProgramRun run =
          new ProgramRun(exercise.id(), accepted.report(), source.fileName(), source.text());
      return handIn.run(asked.arrival(), number, fingerprint, run);
    }
    fields = ((UploadedFiles.Refused) files).fields();
    return Receipt.of(Outcome.Kind.UNREADABLE, 0);
  }

  @Override
  public Page page(Reply reply) {
    asked.open();
    PartStanding standing = asked.standing();
    Messages messages = asked.messages();
    Exercise exercise = exercise();
    boolean explained = !exercise.isProgram() && asked.reader(standing).disclosure().solution();
    View view =
        new View(
            standing,
            asked.schedule(),
            asked.student().id(),
            reply,
            StatementView.of(exercise, messages),
            fields,
            explained ? ExplanationView.of(exercise, messages) : null);
    return Page.of("parts/upload", view.statement().title(), view);
  }

  private Exercise exercise() {
    return tasks.exercise(asked.assignment(), asked.student(), asked.part());
  }

  private long seed(int attempt) {
    return tasks.seed(asked.assignment(), asked.student(), asked.part(), attempt);
  }
}
