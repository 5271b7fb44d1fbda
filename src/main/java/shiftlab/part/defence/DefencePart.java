package shiftlab.part.defence;

import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.account.Students;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.AssignmentGuards;
import shiftlab.assignment.StaffLinks;
import shiftlab.assignment.Teaching;
import shiftlab.attempt.StudentTasks;
import shiftlab.db.Database;
import shiftlab.grade.Adjustments;
import shiftlab.grade.ChangeLog;
import shiftlab.grade.GradeItem;
import shiftlab.grade.Grades;
import shiftlab.grade.PartResult;
import shiftlab.http.Fragment;
import shiftlab.http.Route;
import shiftlab.http.Routes;
import shiftlab.http.Tabs;
import shiftlab.part.AttemptRow;
import shiftlab.part.CreditMarker;
import shiftlab.part.Part;
import shiftlab.part.PartRecord;
import shiftlab.part.PartRoutes;
import shiftlab.part.PartVisit;
import shiftlab.part.PartVisits;
import shiftlab.part.ReportSection;
import shiftlab.part.Simulation;
import shiftlab.part.StaffSection;
import shiftlab.part.WorkMerger;
import shiftlab.security.Throttle;

/** The defence as a part of the lab. */
public final class DefencePart implements Part {
  public static final String ID = "defence";

  private final Database database;
  private final Students students;
  private final StudentTasks tasks;
  private final Grades grades;
  private final Adjustments adjustments;
  private final ChangeLog log;
  private final DeskSignals signals;
  private final Clock clock;
  private final DefenceAttempts attempts;

  public DefencePart(
      Database database,
      Students students,
      StudentTasks tasks,
      Grades grades,
      Adjustments adjustments,
      ChangeLog log,
      DeskSignals signals,
      Clock clock) {
    this.database = database;
    this.students = students;
    this.tasks = tasks;
    this.grades = grades;
    this.adjustments = adjustments;
    this.log = log;
    this.signals = signals;
    this.clock = clock;
    attempts = new DefenceAttempts(database);
  }

  public Defender defender(Assignment assignment, Student student) {
    return new Defender(database, tasks, grades, log, clock, assignment, student);
  }

  public Examiner examiner(Teaching at) {
    return new Examiner(database, tasks, grades, log, clock, at);
  }

  @Override
  public String id() {
    return ID;
  }

  @Override
  public List<GradeItem> items() {
    return List.of(GradeItem.single(ID, 50));
  }

  @Override
  public Marker marker(Assignment assignment, @Nullable Student student) {
    return new DefenceMarker(
        assignment, attempts, new CreditMarker(assignment.grading()), clock.instant());
  }

  @Override
  public boolean isDefence() {
    return true;
  }

  @Override
  public Reveals reveals() {
    return Reveals.NOTHING;
  }

  @Override
  public boolean isBeingTaken(Assignment assignment) {
    return !attempts.runningAt(assignment, clock.instant()).isEmpty();
  }

  @Override
  public List<Route> routes(PartVisits visits) {
    DefenceDoor door = new DefenceDoor(this, new Throttle(clock, DefenceDoor.WRONG_CODES));
    AssignmentGuards staff = visits.staff();
    String defence = "/assignments/{assignment}/defence";
    return new Routes()
        .form(path(PartRoutes.OWN) + "/begin", visits.own(this, door::answer))
        .get(path(PartRoutes.OWN) + "/state", visits.own(this, door::state))
        .get(
            defence,
            staff.teaching(
                (visit, at) -> new QueuePage(Examining.of(visit, examiner(at)), signals).show()))
        .form(
            defence + "/room",
            staff.teaching((visit, at) -> new RoomPage(Examining.of(visit, examiner(at))).answer()))
        .form(
            defence + "/students/{student}",
            staff.about(
                (visit, at, student) ->
                    new DeskPage(
                            Examining.of(visit, examiner(at)),
                            visits.of(visit, at, student, ID),
                            students,
                            adjustments,
                            signals)
                        .answer()))
        .list();
  }

  @Override
  public List<Tabs.Tab> tabs(StaffLinks links) {
    return List.of(
        links.tab(
            "sheet.part.defence",
            List.of(
                links.ofGroup("defence.queue", "/defence"),
                links.ofGroup("defence.room", "/defence/room"))));
  }

  @Override
  public DefenceForm form(PartVisit visit) {
    return new DefenceForm(visit, defender(visit.assignment(), visit.student()));
  }

  @Override
  public Fragment content(PartVisit visit, AttemptRow attempt) {
    return new Fragment(
        "part/defence/steps",
        "result",
        ResultView.of(
            attempts.of(visit.assignment(), attempt.attempt()),
            visit.isStaff(),
            clock.instant(),
            visit.messages()));
  }

  /** A go that is under way is on the part's own page. */
  @Override
  public void showAttempt(PartVisit visit) {
    if (!visit.isStaff()
        && attempts.of(visit.assignment(), visit.attempt().attempt()).runsAt(visit.now())) {
      visit.visit().redirect(visit.standing().pagePath());
    } else {
      Part.super.showAttempt(visit);
    }
  }

  @Override
  public Fragment forStaff(PartVisit visit) {
    return StaffSection.of(
        visit, Examining.deskPath(Objects.requireNonNull(visit.staff()), visit.student()));
  }

  @Override
  public Optional<Fragment> call(PartVisit visit) {
    return defender(visit.assignment(), visit.student()).seat(visit.grade()).isCalled()
        ? Optional.of(new Fragment("part/defence/steps", "call", visit.standing()))
        : Optional.empty();
  }

  /** Whether and when it was passed is no mark, so every copy says it. */
  @Override
  public Fragment inReport(PartVisit visit) {
    return new ReportSection(
            visit.standing(),
            null,
            new Fragment(
                "part/defence/steps", "reported", Objects.requireNonNull(visit.grade().defence())))
        .fragment();
  }

  @Override
  public Optional<Record> export(Assignment assignment, Student student, PartResult result) {
    return PartRecord.of(
        result, Map.of(), "defence", attempt -> DefenceRecord.of(attempts.of(assignment, attempt)));
  }

  @Override
  public void merge(WorkMerger merger) {
    merger.keepOne("defence-pass", "defence_pass", "''", "''");
  }

  /**
   * One in six does not pass. Those whom staff have not got to, and those with signals, are still
   * in the queue.
   */
  @Override
  public void simulate(Simulation simulation, int place, Instant at) {
    if (simulation.isMarked(place) && place != 0 && !simulation.shares(place)) {
      Random random = simulation.random();
      DeskMark mark =
          new DeskMark(BigDecimal.valueOf(random.nextInt(6) == 0 ? 3 : 6 + random.nextInt(5)), "");
      examiner(simulation.staff()).mark(simulation.students().get(place), mark, Map.of());
    }
  }
}
