package shiftlab.part.counts;

import com.fasterxml.jackson.core.type.TypeReference;
import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.attempt.Attempt;
import shiftlab.attempt.Attempts;
import shiftlab.attempt.Receipt;
import shiftlab.attempt.ServedTask;
import shiftlab.attempt.StudentTasks;
import shiftlab.db.Database;
import shiftlab.db.Stored;
import shiftlab.grade.GradeItem;
import shiftlab.grade.PartResult;
import shiftlab.http.Fragment;
import shiftlab.http.Link;
import shiftlab.marking.Comparison;
import shiftlab.marking.Comparison.Search;
import shiftlab.marking.Marks;
import shiftlab.marking.Sheet;
import shiftlab.part.AttemptPage;
import shiftlab.part.AttemptRow;
import shiftlab.part.Disclosure;
import shiftlab.part.HandIn;
import shiftlab.part.Part;
import shiftlab.part.PartForm;
import shiftlab.part.PartRecord;
import shiftlab.part.PartVisit;
import shiftlab.part.Simulation;
import shiftlab.part.Submission;
import shiftlab.part.Work;
import shiftlab.part.WorkMerger;
import shiftlab.part.worksheet.HandedInSheets;
import shiftlab.part.worksheet.WorksheetPart;
import shiftlab.security.Secrets;

/** The counts of comparisons as a part of the lab. */
public final class CountsPart implements Part {
  public static final String ID = "comparison";
  private static final TypeReference<Counts> COUNTS = new TypeReference<>() {};

  private final Database database;
  private final StudentTasks tasks;
  private final HandIn handIn;
  private final Attempts attempts;
  private final HandedInSheets sheets;

  private record Shown(Counts counts, Disclosure disclosure) {}

  public CountsPart(Database database, StudentTasks tasks, HandIn handIn) {
    this.database = database;
    this.tasks = tasks;
    this.handIn = handIn;
    attempts = new Attempts(database);
    sheets = new HandedInSheets(database);
  }

  @Override
  public String id() {
    return ID;
  }

  @Override
  public List<GradeItem> items() {
    return List.of(GradeItem.single(ID, 10));
  }

  @Override
  public Reveals reveals() {
    return Reveals.THE_TASK;
  }

  @Override
  public PartForm form(PartVisit visit) {
    return new CountsForm(this, visit);
  }

  @Override
  public Fragment content(PartVisit visit, AttemptRow attempt, Disclosure disclosure) {
    return new Fragment(
        "part/counts/attempt",
        "content",
        new Shown(counts(visit.assignment(), attempt.attempt()), disclosure));
  }

  /** The conclusion is written from the counts, so it comes next. */
  @Override
  public void showAttempt(PartVisit visit) {
    AttemptPage.show(
        visit,
        visit
            .about("conclusion")
            .map(
                next ->
                    new Link(
                        visit.messages().get("parts.to-conclusion"),
                        next.standing().pagePath() + "#" + next.part().id()))
            .orElse(null));
  }

  @Override
  public Optional<Record> export(Assignment assignment, Student student, PartResult result) {
    return PartRecord.of(result, Map.of(), "counts", attempt -> counts(assignment, attempt));
  }

  /**
   * Counts name the worksheet from which their errors were carried, and merging gives it another
   * number.
   */
  @Override
  public void merge(WorkMerger merger) {
    for (Attempt attempt : merger.attemptsAt(ID)) {
      Counts old = counts(merger.assignment(), attempt);
      int sheet = merger.newNumber(WorksheetPart.ID, attempt.studentId(), old.sheetAttempt());
      attempts.setContent(merger.assignment(), attempt, Stored.json(old.withSheetAttempt(sheet)));
    }
  }

  /** The counts follow the student's own worksheet, and one in five is a little off. */
  @Override
  public void simulate(Simulation simulation, int place, Instant at) {
    Submission sent = simulation.by(place, this, at);
    CountsBasis basis = basis(sent.assignment(), sent.student());
    Map<Search, Integer> given = new EnumMap<>(Search.class);
    for (Search search : Search.values()) {
      long count =
          Comparison.ownCount(basis.marks(), search)
              .orElseGet(() -> Comparison.rightCount(basis.marks().solution(), search));
      given.put(search, (int) Math.max(0, count - (simulation.random().nextInt(5) == 0 ? 1 : 0)));
    }
    submit(sent, basis.key(), 1, given);
  }

  /** The student's present task, and their last worksheet for it. */
  public CountsBasis basis(Assignment assignment, Student student) {
    ServedTask served = tasks.taskOf(assignment, student);
    return sheets
        .lastFirst(assignment, student)
        .filter(sheet -> sheet.served().equals(served))
        .findFirst()
        .map(sheet -> new CountsBasis(served.variant(), sheet.attempt().number(), sheet.marks()))
        .orElseGet(
            () ->
                new CountsBasis(
                    served.variant(),
                    0,
                    Marks.of(new Sheet(served.task(), served.coding(), Map.of(), Map.of()))));
  }

  /**
   * Marks the counts and hands them in. {@code basisKey} and {@code number} say for which task and
   * attempt the student's page was made.
   */
  public Receipt submit(Submission sent, String basisKey, int number, Map<Search, Integer> given) {
    return database.write(
        () -> {
          CountsBasis basis = basis(sent.assignment(), sent.student());
          if (!basis.key().equals(basisKey)) {
            return Receipt.of(Receipt.Kind.TASK_CHANGED);
          }
          Comparison marked = basis.mark(given);
          String fingerprint = Secrets.hash(basisKey + new TreeMap<>(given) + marked.credit());
          return handIn.submit(
              sent,
              number == handIn.next(sent) ? HandIn.Source.PAGE : HandIn.Source.ECHO,
              Work.marked(fingerprint, marked.credit(), basis.counts(given, marked)));
        });
  }

  /** The counts that the student handed in last. */
  public Optional<Counts> last(Assignment assignment, Student student) {
    return attempts.of(assignment, student, ID).stream()
        .reduce((earlier, later) -> later)
        .map(attempt -> counts(assignment, attempt));
  }

  Counts counts(Assignment assignment, Attempt attempt) {
    return attempts.content(assignment, attempt, COUNTS);
  }
}
