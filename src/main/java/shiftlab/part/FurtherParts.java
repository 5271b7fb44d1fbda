package shiftlab.part;

import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.attempt.Drafts;
import shiftlab.attempt.PartAttempt;
import shiftlab.attempt.PartAttempts;
import shiftlab.attempt.StudentTasks;
import shiftlab.db.Database;
import shiftlab.part.counts.Counts;
import shiftlab.part.defence.DefenceAttempts;
import shiftlab.part.defence.Sitting;
import shiftlab.part.worksheet.HandedInSheets;
import shiftlab.part.written.Answer;
import shiftlab.part.written.Answers;
import shiftlab.part.written.OralMark;
import shiftlab.part.written.Question;
import shiftlab.part.written.Questions;

/** Everything that is stored about the further parts. */
public record FurtherParts(
    PartTasks tasks,
    PartAttempts attempts,
    Questions questions,
    Answers answers,
    Drafts drafts,
    PartHandIn handIn) {

  @Deprecated
  public static FurtherParts over(
      Database database, StudentTasks works, HandedInSheets submissions) {
    return over(database, works, submissions, Clock.systemUTC());
  }

  public static FurtherParts over(
      Database database, StudentTasks works, HandedInSheets submissions, Clock clock) {
    PartTasks tasks = new PartTasks(database, works, submissions);
    PartAttempts attempts = new PartAttempts(database, clock);
    Questions questions = new Questions(database);
    Answers answers = new Answers(database);
    Drafts drafts = new Drafts(database);
    return new FurtherParts(
        tasks,
        attempts,
        questions,
        answers,
        drafts,
        new PartHandIn(database, tasks, attempts, questions, answers, drafts));
  }

  public DefenceAttempts defences() {
    return attempts.defences();
  }

  public PartWork work(Assignment assignment, Student student) {
    return new PartWork(
        settled(assignment, attempts.of(assignment, student)),
        answers.of(assignment, student),
        answers.oral(assignment, student));
  }

  /** Everyone's, by the student's id. */
  public Map<Integer, PartWork> work(Assignment assignment) {
    return byStudent(
        settled(assignment, attempts.of(assignment)),
        answers.of(assignment),
        answers.oral(assignment));
  }

  /** Only as much of everyone's as bears on one question. */
  public Map<Integer, PartWork> work(Assignment assignment, Question question) {
    return byStudent(
        attempts.of(assignment, question.part()),
        answers.of(assignment, question),
        answers.oral(assignment));
  }

  public Optional<Counts> lastCounts(Assignment assignment, Student student) {
    return work(assignment, student).attemptsAt(FurtherPart.COMPARISON).stream()
        .reduce((earlier, later) -> later)
        .map(attempt -> attempts.counts(assignment, attempt));
  }

  /**
   * A go at the defence has no credit while it runs, but one that was reopened keeps what it had.
   */
  private List<PartAttempt> settled(Assignment assignment, List<PartAttempt> stored) {
    return stored.stream()
        .map(
            one ->
                one.part() == FurtherPart.DEFENCE && one.credit() == null
                    ? settled(assignment, one)
                    : one)
        .toList();
  }

  private PartAttempt settled(Assignment assignment, PartAttempt go) {
    Sitting sitting = defences().get(assignment, go).sitting();
    return new PartAttempt(
        go.studentId(),
        go.part(),
        go.number(),
        go.submittedAt(),
        sitting == null ? null : sitting.settledCredit());
  }

  private static Map<Integer, PartWork> byStudent(
      List<PartAttempt> attempts, List<Answer> answers, List<OralMark> oral) {
    Map<Integer, PartWork> work = new HashMap<>();
    Function<Integer, PartWork> empty =
        unused -> new PartWork(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    attempts.forEach(one -> work.computeIfAbsent(one.studentId(), empty).attempts().add(one));
    answers.forEach(one -> work.computeIfAbsent(one.studentId(), empty).answers().add(one));
    oral.forEach(one -> work.computeIfAbsent(one.studentId(), empty).oral().add(one));
    return work;
  }
}
