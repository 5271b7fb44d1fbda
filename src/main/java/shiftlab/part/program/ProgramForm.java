package shiftlab.part.program;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import shiftlab.attempt.Receipt;
import shiftlab.form.Field;
import shiftlab.http.Form;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.part.PartForm;
import shiftlab.part.PartVisit;
import shiftlab.part.Reply;
import shiftlab.part.SourceFile;
import shiftlab.part.Standing;
import shiftlab.part.Submission;
import shiftlab.problem.Exercise;
import shiftlab.problem.OutputReport;
import shiftlab.sandbox.Limits;
import shiftlab.sandbox.ProgramLanguage;
import shiftlab.security.Throttle;

/**
 * The student's page of a program or a problem: its statement, and the form that takes a source to
 * run, or a source with its output.
 */
final class ProgramForm implements PartForm {
  private final ProgramPart part;
  private final ProgramContext programs;
  private final PartVisit visit;
  private final UploadedFiles files;
  private boolean sampled;

  /** What was last read of a source, so that files need not be chosen again after a refusal. */
  private @Nullable SourceFile read;

  /** Without {@code languages}, the server runs nothing. */
  private record View(
      Standing standing,
      Reply reply,
      Statement statement,
      UploadedFiles files,
      boolean explained,
      List<Field.Choice> languages,
      Limits limits,
      String code,
      boolean posted,
      List<TrialView> trials) {}

  ProgramForm(ProgramPart part, ProgramContext programs, PartVisit visit) {
    this.part = part;
    this.programs = programs;
    this.visit = visit;
    files = new UploadedFiles(visit.visit());
  }

  @Override
  public String warningPrefix() {
    return "parts.upload.warning";
  }

  @Override
  public Receipt handIn() {
    // The number is read first, so that the second half of a double click is known as a repeat.
    int number = visit.standing().next();
    read = files.readSource();
    boolean onSample = visit.form().has("sample");
    boolean toRun = onSample || (!files.hasOutput() && serverRuns());
    return toRun ? run(read, onSample) : upload(read, number);
  }

  private Receipt run(@Nullable SourceFile source, boolean onSample) {
    Submission sent = visit.submission();
    ProgramLanguage language = source == null ? null : programs.runner().languageOf(source.files());
    if (source != null && language != null && !onSample) {
      return part.handIn().submitToRun(sent, source, language);
    }
    Optional<Receipt> obstacle = programs.handIn().obstacleTo(sent, "");
    if (obstacle.isPresent() || source == null) {
      return obstacle.orElse(Receipt.of(Receipt.Kind.UNREADABLE));
    }
    if (language == null) {
      files.refuseSource(
          source.name().endsWith(".txt")
              ? "problem.run.no-language"
              : "problem.run.other-language");
    } else if (!programs.samples().allows(String.valueOf(sent.student().id()))) {
      files.refuseSource(
          "problem.run.too-often", ProgramContext.MOST_SAMPLES, Throttle.WINDOW.toMinutes());
    } else {
      part.handIn().tryOnSample(sent, source);
      sampled = true;
    }
    return Receipt.of(sampled ? Receipt.Kind.SAVED : Receipt.Kind.UNREADABLE);
  }

  /** Both files are read before either is refused, so that the student learns of every fault. */
  private Receipt upload(@Nullable SourceFile source, int number) {
    Submission sent = visit.submission();
    String outputKey = files.outputKey();
    Optional<Receipt> obstacle =
        programs
            .handIn()
            .obstacleTo(sent, source == null ? "" : ProgramRuns.fingerprint(source, outputKey));
    if (obstacle.isPresent()) {
      return obstacle.get();
    }
    Exercise exercise = part.exercise(visit.assignment(), visit.student());
    ProgramRun.Input input =
        programs.runs().offered(sent.assignment(), sent.student(), part.id(), number);
    OutputReport report = files.checkOutput(exercise, input.seed());
    return report == null || source == null
        ? Receipt.of(Receipt.Kind.UNREADABLE)
        : part.handIn()
            .submit(sent, number, outputKey, ProgramRun.of(exercise, source, input, report));
  }

  @Override
  public Optional<String> afterSaving() {
    return sampled ? Optional.of(visit.standing().pagePath() + "#trial") : Optional.empty();
  }

  @Override
  public Page page(Reply reply) {
    if (!visit.isPost() && serverRuns()) {
      // The page may hold several sources.
      visit.visit().awaitTurnForHeavyWork();
    }
    visit.openUnlessPosted();
    Exercise exercise = part.exercise(visit.assignment(), visit.student());
    List<TrialView> trials = TrialView.of(visit, programs.queue());
    Optional<SourceFile> source =
        visit.isPost() || !serverRuns() ? Optional.ofNullable(read) : latest(trials);
    String chosen =
        source
            .flatMap(one -> ProgramLanguage.of(one.files()))
            .map(Messages::idOf)
            .orElseGet(() -> visit.isPost() ? visit.form().text("language") : "");
    Page page =
        Page.of(
            "part/program/form",
            ProgramPart.title(exercise, visit.messages()),
            new View(
                visit.standing(),
                reply,
                new Statement(exercise, exercise.sample().in(visit.messages().notation())),
                files,
                !exercise.isProgram() && visit.disclosure().solution(),
                programs.runner().languages().stream()
                    .map(
                        one ->
                            new Field.Choice(
                                Messages.idOf(one), one.title(), Messages.idOf(one).equals(chosen)))
                    .toList(),
                programs.runner().limits(),
                source
                    .map(SourceFile::text)
                    .orElseGet(() -> visit.isPost() ? visit.form().text("code") : ""),
                visit.isPost(),
                trials));
    return visit.standing().mayHandIn() && serverRuns()
        ? page.keeping("form", Form.SWITCH_LANGUAGE)
        : page;
  }

  private boolean serverRuns() {
    return !programs.runner().languages().isEmpty();
  }

  /** The source that the student sent last, for them to correct. */
  private Optional<SourceFile> latest(List<TrialView> trials) {
    return trials.stream()
        .findFirst()
        .map(TrialView::run)
        .or(
            () ->
                visit
                    .standing()
                    .result()
                    .last()
                    .map(last -> programs.runs().of(visit.assignment(), last.attempt())))
        .map(ProgramRun::file);
  }
}
