package shiftlab.part.program;

import io.javalin.http.HttpStatus;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Grading;
import shiftlab.attempt.Attempts;
import shiftlab.attempt.Receipt;
import shiftlab.db.Database;
import shiftlab.grade.GradeItem;
import shiftlab.grade.PartResult;
import shiftlab.http.Fragment;
import shiftlab.http.Messages;
import shiftlab.http.Refusal;
import shiftlab.http.Route;
import shiftlab.http.Routes;
import shiftlab.part.AttemptRow;
import shiftlab.part.Disclosure;
import shiftlab.part.HandIn;
import shiftlab.part.Part;
import shiftlab.part.PartForm;
import shiftlab.part.PartRecord;
import shiftlab.part.PartRoutes;
import shiftlab.part.PartVisit;
import shiftlab.part.PartVisits;
import shiftlab.part.ReportSection;
import shiftlab.part.Simulation;
import shiftlab.part.SourceFile;
import shiftlab.part.Standing;
import shiftlab.part.Submission;
import shiftlab.part.Work;
import shiftlab.part.WorkMerger;
import shiftlab.problem.Exercise;
import shiftlab.problem.Seeds;
import shiftlab.security.Secrets;

/** The lab's program, or one of the problems, as a part. A problem's id is that of its exercise. */
public final class ProgramPart implements Part {
  private static final String OF_LAB = "program";

  private final String id;
  private final Database database;
  private final HandIn handIn;
  private final ProgramRuns runs;

  private record Shown(
      AttemptRow attempt, OutputFeedback feedback, String sourceName, String source) {}

  private ProgramPart(String id, Database database, HandIn handIn) {
    this.id = id;
    this.database = database;
    this.handIn = handIn;
    runs = new ProgramRuns(new Attempts(database));
  }

  public static Part ofLab(Database database, HandIn handIn) {
    return new ProgramPart(OF_LAB, database, handIn);
  }

  public static Part[] problems(Database database, HandIn handIn) {
    return Exercise.problems().stream()
        .map(problem -> new ProgramPart(problem.id(), database, handIn))
        .toArray(Part[]::new);
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public List<GradeItem> items() {
    return List.of(GradeItem.single(id, isOfLab() ? 40 : 20));
  }

  @Override
  public boolean isExtra() {
    return !isOfLab();
  }

  @Override
  public Reveals reveals() {
    return isOfLab() ? Reveals.NOTHING : Reveals.ITSELF;
  }

  /** Each case of the lab's program is a plain search, which the explorer could run. */
  @Override
  public boolean isSolvedByExplorer(Grading grading) {
    return isOfLab();
  }

  @Override
  public List<Route> routes(PartVisits visits) {
    String usedInput = PartRoutes.ATTEMPT + "/input";
    Consumer<PartVisit> sendUsed = visit -> sendInput(visit, visit.attempt().number());
    return new Routes()
        .get(path(PartRoutes.OWN) + "/input", visits.own(this, this::sendNextInput))
        .get(path(PartRoutes.OWN) + usedInput, visits.own(this, sendUsed))
        .get(path(PartRoutes.BY_STAFF) + usedInput, visits.byStaff(this, sendUsed))
        .list();
  }

  /** A student can get no input beyond that of their next attempt. */
  private void sendNextInput(PartVisit visit) {
    Standing standing = visit.standing();
    if (!standing.mayHandIn()) {
      throw new Refusal(HttpStatus.FORBIDDEN, "parts.upload.no-input");
    }
    visit.open();
    sendInput(visit, standing.next());
  }

  private void sendInput(PartVisit visit, int attempt) {
    ExerciseFiles.sendInput(
        visit.visit(),
        exercise(visit.assignment(), visit.student()),
        seed(visit.assignment(), visit.student(), attempt),
        attempt);
  }

  @Override
  public PartForm form(PartVisit visit) {
    return new UploadForm(this, visit, new UploadedFiles(visit.visit()));
  }

  @Override
  public void showAttempt(PartVisit visit) {
    visit.visit().awaitTurnForHeavyWork();
    Part.super.showAttempt(visit);
  }

  @Override
  public Fragment content(PartVisit visit, AttemptRow attempt, Disclosure disclosure) {
    return shown("content", visit, attempt, disclosure);
  }

  @Override
  public Fragment inReport(PartVisit visit) {
    return ReportSection.of(visit, attempt -> shown("reported", visit, attempt, Disclosure.LEAST));
  }

  private Fragment shown(
      String fragment, PartVisit visit, AttemptRow attempt, Disclosure disclosure) {
    ProgramRun run = runs.of(visit.assignment(), attempt.attempt());
    OutputFeedback feedback =
        OutputFeedback.of(
            Exercise.byId(run.exercise()).orElseThrow(), run.report(), disclosure.level());
    return new Fragment(
        "part/program/attempt",
        fragment,
        new Shown(attempt, feedback, run.sourceName(), run.source()));
  }

  @Override
  public List<String> reportTasks(Grading grading, Messages messages) {
    return Exercise.byId(id)
        .map(problem -> List.of(messages.get("report.task.problem", title(problem, messages))))
        .orElseGet(() -> Part.super.reportTasks(grading, messages));
  }

  @Override
  public Optional<Record> export(Assignment assignment, Student student, PartResult result) {
    return PartRecord.of(result, Map.of(), "run", attempt -> runs.of(assignment, attempt));
  }

  @Override
  public Optional<SourceFile.Reader> sourceFiles() {
    return Optional.of(runs);
  }

  /**
   * Which algorithm a student programs is stored, so that neither renumbering the list nor another
   * rule changes it.
   */
  @Override
  public void open(Assignment assignment, Student student) {
    if (isOfLab() && fixedProgram(assignment, student).isEmpty()) {
      database.update(
          "INSERT INTO program (assignment_id, student_id, exercise) VALUES (?, ?, ?) ON CONFLICT (assignment_id, student_id) DO NOTHING",
          assignment.id(),
          student.id(),
          assignment.settings().tasks().programs().of(student.number()).id());
    }
  }

  @Override
  public void redeal(Assignment assignment) {
    if (isOfLab()) {
      database.update(
          "DELETE FROM program WHERE assignment_id = ?1 AND student_id NOT IN (SELECT student_id FROM part_attempt WHERE assignment_id = ?1 AND NOT withdrawn)",
          assignment.id());
    }
  }

  @Override
  public void merge(WorkMerger merger) {
    merger.keepOne("program");
  }

  @Override
  public void simulate(Simulation simulation, int place, Instant at) {
    SimulatedProgram.upload(this, simulation, place, at);
  }

  public Exercise exercise(Assignment assignment, Student student) {
    return isOfLab()
        ? fixedProgram(assignment, student)
            .orElseGet(() -> assignment.settings().tasks().programs().of(student.number()))
        : Exercise.byId(id).orElseThrow();
  }

  /** Each attempt has an input of its own, and it is the same at every download. */
  public long seed(Assignment assignment, Student student, int attempt) {
    return Seeds.graded(
        Secrets.seedOf(student.seed() + " input " + assignment.id() + " " + id + " " + attempt));
  }

  /**
   * Hands in a run that was checked against the input of attempt {@code number}. It is refused if
   * that is no longer the next attempt.
   */
  public Receipt submit(Submission sent, int number, String fingerprint, ProgramRun run) {
    Work work = Work.marked(fingerprint, run.credit(), run);
    return database.write(
        () ->
            handIn.submit(
                sent,
                HandIn.Source.ECHO,
                number == handIn.next(sent) ? work : work.refusedAs(Receipt.Kind.TASK_CHANGED)));
  }

  Optional<Receipt> obstacleTo(Submission sent, String fingerprint) {
    return handIn.obstacleTo(sent, fingerprint);
  }

  static String title(Exercise exercise, Messages messages) {
    return messages.get("problem." + exercise.id() + ".title");
  }

  private boolean isOfLab() {
    return id.equals(OF_LAB);
  }

  private Optional<Exercise> fixedProgram(Assignment assignment, Student student) {
    return database.find(
        "SELECT exercise FROM program WHERE assignment_id = ? AND student_id = ?",
        row -> Exercise.byId(row.getString("exercise")).orElseThrow(),
        assignment.id(),
        student.id());
  }
}
