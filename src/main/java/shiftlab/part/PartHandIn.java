package shiftlab.part;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.attempt.Draft;
import shiftlab.attempt.DraftEdit;
import shiftlab.attempt.Drafts;
import shiftlab.attempt.Outcome.Kind;
import shiftlab.attempt.PartAttempt;
import shiftlab.attempt.PartAttempts;
import shiftlab.attempt.Receipt;
import shiftlab.db.Database;
import shiftlab.db.Stored;
import shiftlab.marking.Comparison;
import shiftlab.marking.Credit;
import shiftlab.part.Admission.Source;
import shiftlab.part.counts.CountsBasis;
import shiftlab.part.program.ProgramRun;
import shiftlab.part.written.Answer;
import shiftlab.part.written.Answers;
import shiftlab.part.written.Question;
import shiftlab.part.written.Questions;
import shiftlab.security.Secrets;

/**
 * Reads, marks and stores the work at further parts that {@link Admission} lets in. Each method
 * takes the time of arrival, so that neither a check nor a wait for the database makes anyone late.
 */
public final class PartHandIn {
  private final Database database;
  private final PartTasks tasks;
  private final PartAttempts attempts;
  private final Questions questions;
  private final Answers answers;
  private final Drafts drafts;

  /** Who sends work for which part, and when it came. */
  public record Arrival(Assignment assignment, Student student, FurtherPart part, Instant at) {
    public boolean isInTime() {
      return assignment.grading().asks(part) && assignment.scheduleFor(student).at(at).takesWork();
    }

    private Kind kind() {
      return isInTime() ? Kind.SAVED : Kind.CLOSED;
    }
  }

  PartHandIn(
      Database database,
      PartTasks tasks,
      PartAttempts attempts,
      Questions questions,
      Answers answers,
      Drafts drafts) {
    this.database = database;
    this.tasks = tasks;
    this.attempts = attempts;
    this.questions = questions;
    this.answers = answers;
    this.drafts = drafts;
  }

  /** Why an upload with this fingerprint need not even be checked, if there is a reason. */
  public Optional<Receipt> obstacleTo(Arrival arrival, String fingerprint) {
    return Optional.of(decide(arrival, fingerprint, Source.ECHO, arrival.kind(), Kind.ACCEPTED))
        .filter(receipt -> receipt.kind() != Kind.ACCEPTED);
  }

  /** The run was checked against the input of attempt {@code number}, and can be no other. */
  public Receipt run(Arrival arrival, int number, String fingerprint, ProgramRun run) {
    String content = Stored.json(run);
    return database.write(
        () -> {
          Kind reading = number == next(arrival) ? Kind.ACCEPTED : Kind.TASK_CHANGED;
          Receipt receipt = decide(arrival, fingerprint, Source.ECHO, arrival.kind(), reading);
          return store(arrival, receipt, run.credit(), fingerprint, content);
        });
  }

  /**
   * {@code basisKey} and {@code number} are the task and the attempt that the page was made for.
   */
  public Receipt counts(
      Arrival arrival, String basisKey, int number, Map<Comparison.Search, Integer> given) {
    return database.write(
        () -> {
          CountsBasis basis = tasks.countsBasis(arrival.assignment(), arrival.student());
          if (!basis.key().equals(basisKey)) {
            return Receipt.of(Kind.TASK_CHANGED, 0);
          }
          Comparison marked = basis.mark(given);
          String fingerprint = Secrets.hash(basisKey + new TreeMap<>(given) + marked.credit());
          Source source = number == next(arrival) ? Source.PAGE : Source.ECHO;
          Receipt receipt = decide(arrival, fingerprint, source, arrival.kind(), Kind.ACCEPTED);
          String content = Stored.json(basis.record(given, marked));
          return store(arrival, receipt, marked.credit(), fingerprint, content);
        });
  }

  public Receipt saveDraft(Arrival arrival, DraftEdit edit) {
    return database.write(() -> withRevision(arrival, Receipt.of(save(arrival, edit), 0)));
  }

  /** Saves the draft, and hands in its answers to the questions that are asked. */
  public Receipt answers(Arrival arrival, DraftEdit edit) {
    return database.write(() -> withRevision(arrival, takeAnswers(arrival, edit)));
  }

  private Receipt takeAnswers(Arrival arrival, DraftEdit edit) {
    Draft before = draft(arrival);
    Map<Integer, String> typed = edit.over(before);
    Map<Integer, String> texts = new TreeMap<>();
    for (Question question : questions.asked(arrival.assignment(), arrival.part())) {
      texts.put(question.number(), typed.getOrDefault(question.number(), ""));
    }
    Map<Integer, String> filled = new TreeMap<>(texts);
    filled.values().removeIf(String::isEmpty);
    String fingerprint = Secrets.hash(Stored.json(filled));
    Kind saved = save(arrival, edit);
    Source source = saved == Kind.SAVED && !before.hasOvertaken(edit) ? Source.PAGE : Source.ECHO;
    boolean tooLong = filled.values().stream().anyMatch(text -> text.length() > Answer.MAX_LENGTH);
    Kind reading = filled.isEmpty() ? Kind.BLANK : tooLong ? Kind.UNREADABLE : Kind.ACCEPTED;
    Receipt receipt = decide(arrival, fingerprint, source, saved, reading);
    if (receipt.kind() == Kind.ACCEPTED) {
      answers.add(arrival.assignment(), arrival.student(), receipt.attempt(), texts);
    }
    return store(arrival, receipt, null, fingerprint, null);
  }

  private Kind save(Arrival arrival, DraftEdit edit) {
    if (!arrival.isInTime()) {
      return Kind.CLOSED;
    }
    tasks.open(arrival.assignment(), arrival.student(), arrival.part());
    return drafts.save(
        arrival.assignment(), arrival.student(), arrival.part(), draft(arrival), edit);
  }

  private Receipt decide(
      Arrival arrival, String fingerprint, Source source, Kind came, Kind reading) {
    Admission.Decision decision =
        new Admission(arrival.assignment(), arrival.student(), arrival.part(), history(arrival))
            .decide(arrival.at(), fingerprint, source, came, reading);
    return Receipt.of(decision.kind(), decision.attempt());
  }

  private Receipt store(
      Arrival arrival,
      Receipt receipt,
      @Nullable Credit credit,
      String fingerprint,
      @Nullable String content) {
    if (receipt.kind() == Kind.ACCEPTED) {
      tasks.open(arrival.assignment(), arrival.student(), arrival.part());
      attempts.add(
          arrival.assignment(),
          new PartAttempt(
              arrival.student().id(), arrival.part(), receipt.attempt(), arrival.at(), credit),
          fingerprint,
          content);
    }
    return receipt;
  }

  private Receipt withRevision(Arrival arrival, Receipt receipt) {
    return new Receipt(receipt.kind(), receipt.attempt(), draft(arrival).revision());
  }

  private Draft draft(Arrival arrival) {
    return drafts.of(arrival.assignment(), arrival.student(), arrival.part());
  }

  private int next(Arrival arrival) {
    return history(arrival).size() + 1;
  }

  private List<Admission.Entry> history(Arrival arrival) {
    return attempts.history(arrival.assignment(), arrival.student(), arrival.part());
  }
}
