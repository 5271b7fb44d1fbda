package shiftlab.report;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.app.Lab;
import shiftlab.assignment.Assignment;
import shiftlab.grade.DefenceWording;
import shiftlab.grade.Grade;
import shiftlab.http.Messages;
import shiftlab.marking.FeedbackLevel;
import shiftlab.marking.Worth;
import shiftlab.part.Disclosure;
import shiftlab.part.FurtherPart;
import shiftlab.part.PartRecord;
import shiftlab.part.counts.Counts;
import shiftlab.part.counts.CountsView;
import shiftlab.part.program.ProgramRun;
import shiftlab.part.program.ReportView;
import shiftlab.part.program.StatementView;
import shiftlab.part.written.Answer;
import shiftlab.part.written.Question;
import shiftlab.part.written.QuestionWording;
import shiftlab.problem.Exercise;

/** The further parts in a lab report. Unless it is {@code marked}, it has only the work itself. */
public record ReportedParts(Lab lab, Assignment assignment, boolean marked, Messages messages) {
  /** What every student may see, whatever the assignment's feedback. */
  private static final Disclosure LEAST = new Disclosure(FeedbackLevel.SCORE, false, false);

  /** A part, for {@code report/parts}. {@code handedIn} says which attempt it shows, if any. */
  public record Section(
      String id,
      String title,
      @Nullable String handedIn,
      boolean oral,
      @Nullable Content content) {}

  /** What an attempt holds, and the fragment that shows it. */
  public record Content(String fragment, Object body) {}

  private record Program(String task, String result, ProgramRun run) {}

  private record Written(
      String question, @Nullable String text, @Nullable String mark, @Nullable String note) {}

  /** Those that are switched on: the programs, the counts, and then the written ones. */
  public List<Section> of(Grade grade) {
    Student student = grade.student();
    List<PartRecord> records = PartRecord.of(lab, assignment, student);
    return inOrder().stream()
        .map(
            part ->
                part == FurtherPart.DEFENCE
                    ? defence(grade)
                    : section(
                        part,
                        records.stream().filter(one -> one.part().equals(part.id())).findFirst()))
        .toList();
  }

  /** What each of them asks, in a sentence. */
  public List<String> tasks() {
    return inOrder().stream()
        .map(
            part ->
                Exercise.byId(part.id())
                    .map(
                        problem ->
                            messages.get(
                                "report.task.problem", StatementView.title(problem, messages)))
                    .orElseGet(() -> messages.about("report.task", part)))
        .toList();
  }

  private List<FurtherPart> inOrder() {
    return assignment.grading().furtherParts().stream()
        .sorted(Comparator.comparing(FurtherPart::kind))
        .toList();
  }

  private Section section(FurtherPart part, Optional<PartRecord> work) {
    String title = QuestionWording.of(part, messages);
    boolean oral = work.map(PartRecord::oralMark).isPresent();
    PartRecord.Entry entry = work.flatMap(ReportedParts::foremost).orElse(null);
    if (entry == null) {
      return new Section(part.id(), title, null, oral, null);
    }
    String time = messages.time(Instant.parse(entry.submittedAt()), assignment.course().zone());
    String handedIn = messages.get("report.handed-in", entry.number(), time);
    return new Section(part.id(), title, handedIn, oral, content(part, entry, marked && !oral));
  }

  /** Whether and when it was passed is no mark, so every copy says it. */
  private Section defence(Grade grade) {
    Content content =
        new Content(
            "defence", Objects.requireNonNull(DefenceWording.of(grade, assignment, messages)));
    return new Section(
        FurtherPart.DEFENCE.id(),
        QuestionWording.of(FurtherPart.DEFENCE, messages),
        null,
        false,
        content);
  }

  /** The attempt that counts, or else the last. */
  private static Optional<PartRecord.Entry> foremost(PartRecord work) {
    int number = Objects.requireNonNullElse(work.countedAttempt(), work.attempts().size());
    return number == 0 ? Optional.empty() : Optional.of(work.attempts().get(number - 1));
  }

  private Content content(FurtherPart part, PartRecord.Entry entry, boolean answersCount) {
    ProgramRun run = entry.run();
    Counts counts = entry.counts();
    if (run != null) {
      Exercise exercise = Exercise.byId(run.exercise()).orElseThrow();
      String result = ReportView.of(exercise, run.report(), LEAST.level(), messages).heading();
      String task = messages.get("problem." + exercise.id() + ".task");
      return new Content("program", new Program(task, result, run));
    }
    if (counts != null) {
      return new Content(
          "counts", CountsView.of(counts, marked ? Disclosure.ALL : LEAST, messages));
    }
    List<Question> asked = lab.parts().questions().asked(assignment, part);
    Worth each = lab.parts().questions().worthOfEach(assignment, part);
    return new Content(
        "answers",
        asked.stream().map(one -> written(one, entry, answersCount ? each : null)).toList());
  }

  /** The worth is null where no mark is to be shown. */
  private Written written(Question question, PartRecord.Entry entry, @Nullable Worth worth) {
    int number = question.number();
    String asked =
        (number == Question.CONCLUSION ? "" : number + ". ")
            + QuestionWording.text(question, messages);
    return entry.answers().stream()
        .filter(answer -> answer.question() == number)
        .findFirst()
        .map(
            answer ->
                new Written(
                    asked,
                    answer.text(),
                    worth == null ? null : points(answer.mark(), worth),
                    marked && !answer.note().isEmpty() ? answer.note() : null))
        .orElseGet(() -> new Written(asked, null, null, null));
  }

  private String points(@Nullable BigDecimal mark, Worth worth) {
    if (mark == null) {
      return messages.get("report.answer.waits");
    }
    return messages.get("report.answer.points", messages.outOf(worth, Answer.shareOf(mark)));
  }
}
