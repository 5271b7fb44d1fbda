package shiftlab.part.program;

import io.javalin.http.HttpStatus;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import shiftlab.attempt.Receipt;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Refusal;
import shiftlab.part.PartForm;
import shiftlab.part.PartVisit;
import shiftlab.part.Reply;
import shiftlab.part.Standing;
import shiftlab.problem.Exercise;

/**
 * The page of a program or a problem: its statement, the personal input, and the form for the two
 * files.
 */
final class UploadForm implements PartForm {
  private final ProgramPart part;
  private final PartVisit visit;
  private FileFields fields = FileFields.blank(true);

  private record View(
      Standing standing,
      Reply reply,
      StatementView statement,
      FileFields fields,
      @Nullable ExplanationView explanation) {}

  UploadForm(ProgramPart part, PartVisit visit) {
    this.part = part;
    this.visit = visit;
  }

  /** No input beyond the next attempt's can be asked for. */
  void sendNextInput() {
    Standing standing = visit.standing();
    if (!standing.mayHandIn()) {
      throw new Refusal(HttpStatus.FORBIDDEN, "parts.upload.no-input");
    }
    visit.open();
    sendInput(standing.next());
  }

  void sendUsedInput() {
    sendInput(visit.attempt().number());
  }

  private void sendInput(int attempt) {
    InputDownload.send(visit.visit(), exercise(), seed(attempt), attempt);
  }

  @Override
  public String warnings() {
    return "parts.upload.warning";
  }

  @Override
  public Receipt handIn() {
    // The number comes first, so that the second half of a double click is known as a repeat.
    int number = visit.standing().next();
    String fingerprint = UploadedFiles.fingerprint(visit.visit());
    Optional<Receipt> obstacle = part.obstacleTo(visit.submission(), fingerprint);
    if (obstacle.isPresent()) {
      return obstacle.get();
    }
    Exercise exercise = exercise();
    UploadedFiles files =
        UploadedFiles.read(visit.visit(), () -> exercise.input(seed(number)), true);
    if (files instanceof UploadedFiles.Accepted accepted) {
      UploadedFiles.Source source = Objects.requireNonNull(accepted.source());
      return part.submit(
          visit.submission(),
          number,
          fingerprint,
          new ProgramRun(exercise.id(), accepted.report(), source.fileName(), source.text()));
    }
    fields = ((UploadedFiles.Refused) files).fields();
    return Receipt.of(Receipt.Kind.UNREADABLE);
  }

  @Override
  public Page page(Reply reply) {
    visit.look();
    Messages messages = visit.messages();
    Exercise exercise = exercise();
    boolean explained = !exercise.isProgram() && visit.disclosure().solution();
    View view =
        new View(
            visit.standing(),
            reply,
            StatementView.of(exercise, messages),
            fields,
            explained ? ExplanationView.of(exercise, messages) : null);
    return Page.of("part/program/upload", view.statement().title(), view);
  }

  private Exercise exercise() {
    return part.exercise(visit.assignment(), visit.student());
  }

  private long seed(int attempt) {
    return part.seed(visit.assignment(), visit.student(), attempt);
  }
}
