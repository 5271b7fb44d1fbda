package shiftlab.part.written;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.account.Students;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Grading;
import shiftlab.assignment.StaffLinks;
import shiftlab.attempt.Drafts;
import shiftlab.attempt.Edit;
import shiftlab.attempt.Receipt;
import shiftlab.db.Database;
import shiftlab.db.Stored;
import shiftlab.grade.Adjustments;
import shiftlab.grade.ChangeLog;
import shiftlab.grade.GradeItem;
import shiftlab.grade.PartResult;
import shiftlab.http.Fragment;
import shiftlab.http.Messages;
import shiftlab.http.Route;
import shiftlab.http.Tabs;
import shiftlab.marking.Points;
import shiftlab.marking.Worth;
import shiftlab.part.AttemptRow;
import shiftlab.part.Disclosure;
import shiftlab.part.HandIn;
import shiftlab.part.MarkingList;
import shiftlab.part.Part;
import shiftlab.part.PartForm;
import shiftlab.part.PartRecord;
import shiftlab.part.PartVisit;
import shiftlab.part.PartVisits;
import shiftlab.part.ReportSection;
import shiftlab.part.Simulation;
import shiftlab.part.StaffSection;
import shiftlab.part.Submission;
import shiftlab.part.Work;
import shiftlab.part.WorkMerger;
import shiftlab.part.counts.CountsPart;
import shiftlab.security.Secrets;

/** The conclusion, or the control questions, as a part of the lab. */
public final class WrittenPart implements Part {
  public static final String CONCLUSION = "conclusion";
  public static final String QUESTIONS = "questions";

  private final String id;
  private final Database database;
  private final HandIn handIn;
  private final Questions questions;
  private final Drafts drafts;
  private final Answers answers;
  private final HandMarks marks;
  private final MarkingQueues queues;
  private final Function<PartVisits, List<Route>> staffRoutes;

  /**
   * An answer in the lab report. If it is {@code scored}, its points are shown, or that it awaits
   * them.
   */
  private record Reported(
      String question, Answer.@Nullable Text text, @Nullable Points points, boolean scored) {}

  /** An answer as it stood in an attempt, in the JSON export. */
  private record AnswerJson(int question, String text, @Nullable BigDecimal mark, String note) {}

  private WrittenPart(
      String id,
      MarkingQueues queues,
      HandIn handIn,
      HandMarks marks,
      Function<PartVisits, List<Route>> staffRoutes) {
    this.id = id;
    this.queues = queues;
    database = queues.database();
    this.handIn = handIn;
    this.marks = marks;
    this.staffRoutes = staffRoutes;
    questions = queues.questions();
    drafts = new Drafts(database);
    answers = queues.answers();
  }

  /** The two parts share the staff's pages, so only one of them has those routes. */
  public static Part[] both(
      Database database, Students students, HandIn handIn, Adjustments adjustments, ChangeLog log) {
    HandMarks marks = new HandMarks(database, log);
    MarkingQueues queues =
        new MarkingQueues(
            database,
            students,
            handIn.tasks(),
            handIn.attempts(),
            new Questions(database),
            new Answers(database));
    return new Part[] {
      new WrittenPart(CONCLUSION, queues, handIn, marks, visits -> List.of()),
      new WrittenPart(
          QUESTIONS,
          queues,
          handIn,
          marks,
          visits -> MarkingRoutes.routes(visits, queues, adjustments, log))
    };
  }

  /** The ids of the written parts that are switched on. */
  public static List<String> idsIn(Grading grading) {
    return Stream.of(CONCLUSION, QUESTIONS).filter(id -> grading.weight(id) > 0).toList();
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public List<GradeItem> items() {
    return List.of(GradeItem.single(id, id.equals(CONCLUSION) ? 10 : 20));
  }

  @Override
  public Marker marker(Assignment assignment, @Nullable Student student) {
    return new AnswerMarker(
        assignment, questions.asked(assignment, id), answers.work(assignment, id, student));
  }

  /** The conclusion is drawn from the counts. */
  @Override
  public String task() {
    return id.equals(CONCLUSION) ? CountsPart.ID : id;
  }

  @Override
  public boolean isMarkedByHand() {
    return true;
  }

  @Override
  public List<Route> routes(PartVisits visits) {
    return staffRoutes.apply(visits);
  }

  @Override
  public List<Tabs.Tab> tabs(StaffLinks links, Grading grading) {
    return List.of(MarkingList.tab(links, true));
  }

  @Override
  public List<MarkingList> markingLists(Assignment assignment, Messages messages) {
    return queues.lists(assignment, id, messages);
  }

  @Override
  public PartForm form(PartVisit visit) {
    return new WrittenForm(this, visit, questions, answers);
  }

  @Override
  public Fragment content(PartVisit visit, AttemptRow attempt, Disclosure disclosure) {
    return new Fragment(
        "part/written/answers",
        "all",
        ShownAnswer.inAttempt(visit, attempt.number(), disclosure, questions, answers));
  }

  @Override
  public Fragment forStaff(PartVisit visit) {
    return StaffSection.of(
        visit, visit.teaching().path() + "/oral?student=" + visit.student().id() + "&part=" + id);
  }

  @Override
  public Fragment inReport(PartVisit visit) {
    return ReportSection.of(
        visit,
        attempt ->
            new Fragment("part/written/answers", "reported", reported(visit, attempt.number())));
  }

  /**
   * Only the staff's copy has notes and points, and no points where an oral mark stands in their
   * place.
   */
  private List<Reported> reported(PartVisit visit, int attempt) {
    Assignment assignment = visit.assignment();
    StudentAnswers work = answers.work(assignment, visit.student(), id);
    Worth each = questions.worthOfEach(assignment, id);
    List<Reported> reported = new ArrayList<>();
    for (Question question : questions.asked(assignment, id)) {
      Optional<Answer> answer = work.answerIn(attempt, question.number());
      Optional<Answer> scored = answer.filter(one -> visit.isStaff() && work.oralMark() == null);
      reported.add(
          new Reported(
              question.numbered(visit.messages()),
              answer
                  .map(one -> answers.text(assignment, one))
                  .map(text -> visit.isStaff() ? text : new Answer.Text(text.body(), ""))
                  .orElse(null),
              scored.map(Answer::mark).map(mark -> each.points(Answer.shareOf(mark))).orElse(null),
              scored.isPresent()));
    }
    return reported;
  }

  @Override
  public Optional<Record> export(Assignment assignment, Student student, PartResult result) {
    return PartRecord.of(
        result,
        drafts.of(assignment, student, id).texts(),
        "answers",
        attempt -> exported(assignment, student, attempt.number()));
  }

  private List<AnswerJson> exported(Assignment assignment, Student student, int attempt) {
    StudentAnswers work = answers.work(assignment, student, id);
    return Question.numbersOf(id)
        .mapToObj(question -> work.answerIn(attempt, question))
        .flatMap(Optional::stream)
        .map(
            answer -> {
              Answer.Text text = answers.text(assignment, answer);
              return new AnswerJson(answer.question(), text.body(), answer.mark(), text.note());
            })
        .toList();
  }

  @Override
  public void copy(Assignment source, Assignment copy) {
    questions.all(source).stream()
        .filter(
            question ->
                question.part().equals(id) && (question.text() != null || question.model() != null))
        .forEach(question -> questions.set(copy, question));
  }

  @Override
  public void merge(WorkMerger merger) {
    new AnswerMerger(database, merger).merge(id);
  }

  @Override
  public void simulate(Simulation simulation, int place, Instant at) {
    new SimulatedAnswers(this, marks, simulation)
        .write(place, at, questions.asked(simulation.assignment(), id));
  }

  /** Saves the draft, and hands in its answers to the questions that are asked. */
  public Receipt submit(Submission sent, Edit edit) {
    return database.write(
        () -> {
          Map<String, String> typed = edit.over(handIn.draft(sent));
          Map<Integer, String> texts = new TreeMap<>();
          questions
              .asked(sent.assignment(), id)
              .forEach(
                  question ->
                      texts.put(
                          question.number(),
                          typed.getOrDefault(String.valueOf(question.number()), "")));
          Receipt receipt = handIn.submit(sent, edit, work(texts));
          if (receipt.kind() == Receipt.Kind.ACCEPTED) {
            answers.add(sent.assignment(), sent.student(), receipt.attempt(), texts);
          }
          return receipt;
        });
  }

  /**
   * The attempt itself stores no credit and no content, since the answers and their marks have a
   * table of their own.
   */
  private static Work work(Map<Integer, String> texts) {
    Map<Integer, String> filled = new TreeMap<>(texts);
    filled.values().removeIf(String::isEmpty);
    boolean tooLong = filled.values().stream().anyMatch(text -> text.length() > Answer.MAX_LENGTH);
    Receipt.Kind reading =
        filled.isEmpty()
            ? Receipt.Kind.BLANK
            : tooLong ? Receipt.Kind.UNREADABLE : Receipt.Kind.ACCEPTED;
    return new Work(reading, Secrets.hash(Stored.json(filled)), 0, "", null);
  }
}
