package shiftlab.part.program;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.account.Students;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Grading;
import shiftlab.assignment.StaffLinks;
import shiftlab.attempt.Attempt;
import shiftlab.db.Database;
import shiftlab.grade.Adjustments;
import shiftlab.grade.GradeItem;
import shiftlab.grade.PartResult;
import shiftlab.http.Fragment;
import shiftlab.http.Messages;
import shiftlab.http.Route;
import shiftlab.http.Tabs;
import shiftlab.marking.FeedbackLevel;
import shiftlab.marking.diagnosis.Mistake;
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
import shiftlab.part.SourceFile;
import shiftlab.part.StudentSignals;
import shiftlab.part.WorkMerger;
import shiftlab.part.written.WrittenPart;
import shiftlab.problem.Exercise;
import shiftlab.problem.OutputReport;
import shiftlab.sandbox.Limits;
import shiftlab.security.Throttle;

/** The lab's program, or one of the problems, as a part. A problem's id is that of its exercise. */
public final class ProgramPart implements Part {
  private static final String OF_LAB = "program";

  private final String id;
  private final ProgramContext programs;
  private final Database database;

  /** The staff's section of a student's page, with any hand-in that came back to the student. */
  private record ForStaff(Fragment section, Limits limits, List<TrialView> returned) {}

  /** An attempt's program in the JSON export. */
  private record RunJson(
      String exercise,
      @Nullable OutputReport report,
      String sourceName,
      String source,
      String state,
      @Nullable String ending,
      String note) {}

  private ProgramPart(String id, ProgramContext programs) {
    this.id = id;
    this.programs = programs;
    database = programs.handIn().database();
  }

  /** The lab's program, and then the problems. */
  public static List<Part> all(
      HandIn handIn,
      Students students,
      ProgramRunner runner,
      Adjustments adjustments,
      StudentSignals signals) {
    ProgramRuns runs = new ProgramRuns(handIn.attempts(), handIn.tasks());
    ProgramContext programs =
        new ProgramContext(
            handIn,
            runs,
            new RunQueue(handIn.database(), handIn.attempts()),
            runner,
            new Throttle(adjustments.log().clock(), ProgramContext.MOST_SAMPLES),
            new SourceQueues(students, runs),
            new SourceMarks(handIn.attempts(), adjustments.log()),
            adjustments,
            signals);
    return Stream.concat(Stream.of(OF_LAB), Exercise.problems().stream().map(Exercise::id))
        .<Part>map(id -> new ProgramPart(id, programs))
        .toList();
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
  public Marker marker(Assignment assignment, @Nullable Student student) {
    return new ProgramMarker(assignment.grading());
  }

  @Override
  public List<Route> routes(PartVisits visits) {
    return new ProgramRoutes(this, programs).routes(visits);
  }

  @Override
  public List<Tabs.Tab> tabs(StaffLinks links, Grading grading) {
    return List.of(MarkingList.tab(links, !WrittenPart.idsIn(grading).isEmpty()));
  }

  @Override
  public List<MarkingList> markingLists(Assignment assignment, Messages messages) {
    return List.of(
        new MarkingList(
            id,
            messages.get("sheet.part." + id),
            messages.get("parts.source.list"),
            filter -> programs.sources().of(assignment, id, filter).listed()));
  }

  @Override
  public List<Mistake> mistakesIn(Attempt attempt) {
    return ProgramCredit.of(attempt).mistakes();
  }

  @Override
  public PartForm form(PartVisit visit) {
    return new ProgramForm(this, programs, visit);
  }

  /** A student who was waiting on the page of a hand-in that has come back goes to the reason. */
  @Override
  public void showAttempt(PartVisit visit) {
    visit.visit().awaitTurnForHeavyWork();
    if (!visit.isStaff()
        && visit.visit().pathNumber("attempt") >= visit.standing().next()
        && hasReturned(visit)) {
      visit.visit().redirect(visit.standing().pagePath() + "#trial");
    } else {
      Part.super.showAttempt(visit);
    }
  }

  /** The student may have left before the compiler's verdict came. */
  @Override
  public Optional<Fragment> call(PartVisit visit) {
    return hasReturned(visit)
        ? Optional.of(new Fragment("part/program/trial", "call", visit.standing()))
        : Optional.empty();
  }

  private boolean hasReturned(PartVisit visit) {
    return programs.queue().hasReturned(visit.assignment(), visit.student(), id);
  }

  @Override
  public Fragment content(PartVisit visit, AttemptRow attempt, Disclosure disclosure) {
    return new Fragment(
        "part/program/attempt",
        "content",
        AttemptView.of(visit, attempt, disclosure.level(), programs));
  }

  @Override
  public Fragment forStaff(PartVisit visit) {
    List<TrialView> returned =
        TrialView.of(visit, programs.queue()).stream().filter(one -> !one.onSample()).toList();
    return new Fragment(
        "part/program/trial",
        "staff",
        new ForStaff(Part.super.forStaff(visit), programs.runner().limits(), returned));
  }

  @Override
  public Fragment inReport(PartVisit visit) {
    return ReportSection.of(
        visit,
        attempt ->
            new Fragment(
                "part/program/attempt",
                "reported",
                AttemptView.of(visit, attempt, FeedbackLevel.SCORE, programs)));
  }

  @Override
  public List<String> reportTasks(Grading grading, Messages messages) {
    return Exercise.byId(id)
        .map(problem -> List.of(messages.get("report.task.problem", title(problem, messages))))
        .orElseGet(() -> Part.super.reportTasks(grading, messages));
  }

  @Override
  public Optional<Record> export(Assignment assignment, Student student, PartResult result) {
    Map<String, String> draft =
        programs.queue().trials(assignment, student.id(), id).stream()
            .findFirst()
            .map(kept -> kept.trial().run())
            .<Map<String, String>>map(
                run ->
                    new TreeMap<>(Map.of("sourceName", run.sourceName(), "source", run.source())))
            .orElse(Map.of());
    return PartRecord.of(result, draft, "run", attempt -> exported(assignment, attempt));
  }

  private RunJson exported(Assignment assignment, Attempt attempt) {
    ProgramRun run = programs.runs().of(assignment, attempt);
    ProgramCredit credit = ProgramCredit.of(attempt);
    return new RunJson(
        run.exercise(),
        run.report(),
        run.sourceName(),
        run.source(),
        Messages.idOf(credit.state()),
        run.ran() == null ? null : Messages.idOf(run.ran().ending()),
        credit.note());
  }

  @Override
  public Optional<SourceFile.Reader> sourceFiles() {
    return Optional.of(programs.runs());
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
    merger.keepOne("", "program_trial", "part || on_sample", "''");
    programs.runs().storeInputs(merger.assignment(), merger.kept(), id);
    programs.runs().storeInputs(merger.assignment(), merger.absorbed(), id);
  }

  @Override
  public void simulate(Simulation simulation, int place, Instant at) {
    SimulatedProgram.upload(this, programs, simulation, place, at);
  }

  public Exercise exercise(Assignment assignment, Student student) {
    return isOfLab()
        ? fixedProgram(assignment, student)
            .orElseGet(() -> assignment.settings().tasks().programs().of(student.number()))
        : Exercise.byId(id).orElseThrow();
  }

  public ProgramHandIn handIn() {
    return new ProgramHandIn(this, programs);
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
