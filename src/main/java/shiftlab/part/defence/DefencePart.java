package shiftlab.part.defence;

import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.account.StudentFilter;
import shiftlab.account.Students;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.AssignmentGuards;
import shiftlab.assignment.Grading;
import shiftlab.assignment.StaffLinks;
import shiftlab.assignment.Teaching;
import shiftlab.attempt.Attempts;
import shiftlab.attempt.StudentTasks;
import shiftlab.db.Database;
import shiftlab.grade.Adjustments;
import shiftlab.grade.ChangeLog;
import shiftlab.grade.GradeItem;
import shiftlab.grade.Grades;
import shiftlab.grade.PartResult;
import shiftlab.http.Fragment;
import shiftlab.http.Link;
import shiftlab.http.Refusal;
import shiftlab.http.Route;
import shiftlab.http.Routes;
import shiftlab.http.Tabs;
import shiftlab.http.Visit;
import shiftlab.part.AttemptRow;
import shiftlab.part.Disclosure;
import shiftlab.part.Part;
import shiftlab.part.PartRecord;
import shiftlab.part.PartRoutes;
import shiftlab.part.PartVisit;
import shiftlab.part.PartVisits;
import shiftlab.part.ReportSection;
import shiftlab.part.Simulation;
import shiftlab.part.StaffSection;
import shiftlab.part.StudentSignals;
import shiftlab.part.WorkMerger;
import shiftlab.part.worksheet.HandedInSheets;
import shiftlab.part.written.HandMarks;
import shiftlab.security.Throttle;

/** The defence as a part of the lab. */
public final class DefencePart implements Part {
  public static final String ID = Grading.DEFENCE;

  private final Database database;
  private final Students students;
  private final StudentTasks tasks;
  private final Grades grades;
  private final Adjustments adjustments;
  private final ChangeLog log;
  private final StudentSignals signals;
  private final Clock clock;
  private final DefenceAttempts attempts;
  private final Rooms rooms;
  private final HandedInSheets sheets;
  private final HandMarks marks;

  public DefencePart(
      Database database,
      Students students,
      StudentTasks tasks,
      Grades grades,
      Adjustments adjustments,
      ChangeLog log,
      StudentSignals signals,
      Clock clock) {
    this.database = database;
    this.students = students;
    this.tasks = tasks;
    this.grades = grades;
    this.adjustments = adjustments;
    this.log = log;
    this.signals = signals;
    this.clock = clock;
    attempts = new DefenceAttempts(database, new Attempts(database));
    rooms = new Rooms(database);
    sheets = new HandedInSheets(database);
    marks = new HandMarks(database, log);
  }

  Defender defender(Assignment assignment, Student student) {
    return new Defender(
        database, tasks, grades, log, clock, attempts, rooms, sheets, assignment, student);
  }

  private Defender defender(PartVisit visit) {
    return defender(visit.assignment(), visit.student());
  }

  private Examiner examiner(Teaching at) {
    return new Examiner(database, tasks, grades, log, clock, attempts, rooms, marks, at);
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
    return new DefenceMarker(assignment, attempts, clock.instant());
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
  public boolean isSolvedByExplorer(Grading grading) {
    return grading.quiz();
  }

  @Override
  public boolean isBeingTaken(Assignment assignment) {
    return !attempts.runningAt(assignment, clock.instant()).isEmpty();
  }

  @Override
  public void refresh(Assignment assignment) {
    Instant now = clock.instant();
    Set<Integer> working = attempts.lastSince(assignment, now).keySet();
    if (!working.isEmpty()) {
      database.change(
          () ->
              grades.students(assignment).stream()
                  .filter(student -> working.contains(student.id()))
                  .forEach(student -> defender(assignment, student).followDates(now)));
    }
  }

  @Override
  public List<Route> routes(PartVisits visits) {
    Throttle guesses = new Throttle(clock, DefenceForm.MAX_WRONG_CODES);
    AssignmentGuards staff = visits.staff();
    String ofStaff = "/assignments/{assignment}/defence";
    return new Routes()
        .form(
            path(PartRoutes.OWN) + "/begin", visits.own(this, visit -> form(visit).begin(guesses)))
        .get(path(PartRoutes.OWN) + "/state", visits.own(this, visit -> form(visit).sendState()))
        .get(ofStaff, staff.teaching((visit, at) -> queuePage(paths(visit, at)).show(visit)))
        .form(ofStaff + "/room", staff.teaching(this::room))
        .form(ofStaff + "/students/{student}", visits.byStaff(this, this::desk))
        .list();
  }

  /** The staff's pages exist only while the defence is switched on. */
  private DefencePaths paths(Visit visit, Teaching at) {
    if (!isAskedBy(at.assignment().grading())) {
      throw Refusal.notFound();
    }
    return new DefencePaths(at, StudentFilter.of(visit.query(), grades.groups(at.assignment())));
  }

  private void room(Visit visit, Teaching at) {
    if (at.assignment().grading().quiz()) {
      throw Refusal.notFound();
    }
    new RoomPage(visit, paths(visit, at), examiner(at), rooms, clock).answer();
  }

  private QueuePage queuePage(DefencePaths paths) {
    return new QueuePage(paths, grades, attempts, signals, clock);
  }

  private void desk(PartVisit work) {
    DefencePaths paths = paths(work.visit(), work.teaching());
    new DeskPage(
            work,
            paths,
            defender(work),
            examiner(paths.at()),
            queuePage(paths)::queue,
            attempts,
            students,
            adjustments,
            clock)
        .answer();
  }

  @Override
  public List<Tabs.Tab> tabs(StaffLinks links, Grading grading) {
    return List.of(
        grading.quiz()
            ? Tabs.Tab.of(links.ofGroup("sheet.part.defence", "/defence"))
            : links.tab(
                "sheet.part.defence",
                List.of(
                    links.ofGroup("defence.queue", "/defence"),
                    links.ofGroup("defence.room", "/defence/room"))));
  }

  @Override
  public DefenceForm form(PartVisit visit) {
    return new DefenceForm(visit, defender(visit), clock);
  }

  @Override
  public Fragment content(PartVisit visit, AttemptRow attempt, Disclosure disclosure) {
    DefenceAttempt stored = attempts.of(visit.assignment(), attempt.attempt());
    ResultView result = ResultView.of(stored, visit.isStaff(), clock.instant(), visit.messages());
    return new Fragment(
        "part/defence/steps",
        "result",
        visit.isStaff() ? result : result.leadingBackTo(attempt.path()));
  }

  /** A student whose go is still running is sent back to its questions. */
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
    return StaffSection.of(visit, DefencePaths.desk(visit.teaching(), visit.student()));
  }

  @Override
  public Optional<Fragment> call(PartVisit visit) {
    Seat seat = defender(visit).seat(visit.grade());
    Link call =
        new Link(
            visit.messages().get("defence.called", visit.assignment().title()),
            path(visit.at().path()));
    return seat.isCalled() || (seat.state() == Seat.State.FREE && !visit.grade().hasDefended())
        ? Optional.of(new Fragment("part/defence/steps", "call", call))
        : Optional.empty();
  }

  /** The student's copy, too, says whether and when the defence was passed. */
  @Override
  public Fragment inReport(PartVisit visit) {
    Fragment outcome =
        new Fragment(
            "part/defence/steps", "reported", Objects.requireNonNull(visit.grade().defence()));
    return new ReportSection(visit.standing(), null, outcome).fragment();
  }

  @Override
  public Optional<Record> export(Assignment assignment, Student student, PartResult result) {
    return PartRecord.of(
        result, Map.of(), "defence", attempt -> DefenceExport.of(attempts.of(assignment, attempt)));
  }

  @Override
  public void letIn(Teaching at, Student student) {
    examiner(at).allowAgain(student);
  }

  @Override
  public void merge(WorkMerger merger) {
    merger.keepOne("defence_pass");
  }

  /**
   * One in six does not pass. Those whom staff have not got to, and those with signals, stay in the
   * queue.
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
