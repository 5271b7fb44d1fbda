package shiftlab.app;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import shiftlab.account.AccessCodes;
import shiftlab.account.Courses;
import shiftlab.account.Instructors;
import shiftlab.account.Sessions;
import shiftlab.account.Students;
import shiftlab.assignment.Assignments;
import shiftlab.attempt.Attempts;
import shiftlab.attempt.Drafts;
import shiftlab.attempt.StudentTasks;
import shiftlab.attempt.TaskDealer;
import shiftlab.db.Backups;
import shiftlab.db.DataFolder;
import shiftlab.db.Database;
import shiftlab.db.StorageException;
import shiftlab.demo.CourseMaker;
import shiftlab.export.Erasure;
import shiftlab.export.Export;
import shiftlab.export.GradesJson;
import shiftlab.grade.Adjustments;
import shiftlab.grade.ChangeLog;
import shiftlab.grade.Grades;
import shiftlab.grade.Overrides;
import shiftlab.insight.Insights;
import shiftlab.moodle.Moodle;
import shiftlab.part.HandIn;
import shiftlab.part.Holds;
import shiftlab.part.NewTasks;
import shiftlab.part.Part;
import shiftlab.part.Parts;
import shiftlab.part.SeenSolutions;
import shiftlab.part.counts.CountsPart;
import shiftlab.part.defence.DefencePart;
import shiftlab.part.program.ProgramPart;
import shiftlab.part.program.ProgramRunner;
import shiftlab.part.worksheet.HandedInSheets;
import shiftlab.part.worksheet.WorksheetPart;
import shiftlab.part.written.WrittenPart;
import shiftlab.roster.Duplicates;
import shiftlab.roster.Joining;
import shiftlab.roster.RosterChanges;
import shiftlab.roster.StoredWork;
import shiftlab.roster.StudentMerger;
import shiftlab.sets.VariantChanges;
import shiftlab.sets.VariantSets;
import shiftlab.settings.AssignmentChanges;
import shiftlab.settings.Copies;
import shiftlab.signal.Signals;

/**
 * Makes the long-lived objects over one database, and gives each what it uses. Only the commands
 * and {@link RouteTable} may ask it for them; a feature never sees it.
 */
public final class Wiring implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Wiring.class);

  private final DataFolder folder;
  private final Database database;
  private final Clock clock;
  private final Instructors instructors;
  private final Sessions sessions;
  private final Courses courses;
  private final Students students;
  private final AccessCodes codes;
  private final VariantSets sets;
  private final Assignments assignments;
  private final TaskDealer dealer;
  private final StudentTasks tasks;
  private final Attempts attempts;
  private final HandIn handIn;
  private final Overrides overrides;
  private final ChangeLog log;
  private final Parts parts = new Parts();
  private final Grades grades;
  private final Adjustments adjustments;
  private final Holds holds;
  private final Signals signals;
  private final Moodle moodle;
  private final ProgramRunner runner;

  private Wiring(DataFolder folder, Clock clock) {
    this.folder = folder;
    this.clock = clock;
    database = folder.open();
    instructors = new Instructors(database);
    sessions = new Sessions(database, clock);
    courses = new Courses(database, instructors, clock);
    students = new Students(database);
    codes = new AccessCodes(database, students);
    sets = new VariantSets(database);
    assignments = new Assignments(database, courses);
    dealer = new TaskDealer(id -> sets.find(id).orElseThrow());
    tasks = new StudentTasks(database, dealer);
    attempts = new Attempts(database);
    handIn = new HandIn(database, tasks, new Drafts(database), attempts);
    overrides = new Overrides(database);
    log = new ChangeLog(database, clock);
    grades = new Grades(database, students, tasks, attempts, overrides, log, parts::all);
    adjustments = new Adjustments(database, grades, overrides, log);
    holds = new Holds(assignments, tasks, parts, clock);
    signals = new Signals(database, students, tasks, parts, grades);

    moodle =
        new Moodle(database, folder, clock, instructors, courses, students, assignments, grades);
    runner = new ProgramRunner(assignments, students, handIn);
    List<Part> programs = ProgramPart.all(handIn, students, runner, adjustments, signals);
    // The only list of the lab's parts, in its order.
    parts.add(new WorksheetPart(database, tasks, handIn, grades, adjustments, log, holds));
    parts.add(programs.get(0));
    parts.add(new CountsPart(database, tasks, handIn));
    parts.add(WrittenPart.both(database, students, handIn, adjustments, log));
    programs.stream().skip(1).forEach(parts::add);
    parts.add(new DefencePart(database, students, tasks, grades, adjustments, log, signals, clock));
  }

  public static Wiring open(DataFolder folder, Clock clock) {
    Wiring wiring = new Wiring(folder, clock);
    try {
      wiring
          .assignments
          .all()
          .forEach(assignment -> wiring.parts.all().forEach(part -> part.refresh(assignment)));
    } catch (StorageException e) {
      LOG.warn(
          "{}. Marks from an earlier version are worked out as they are read.", e.getMessage());
    }
    return wiring;
  }

  public DataFolder folder() {
    return folder;
  }

  public Database database() {
    return database;
  }

  public Clock clock() {
    return clock;
  }

  public Instructors instructors() {
    return instructors;
  }

  public Sessions sessions() {
    return sessions;
  }

  public Courses courses() {
    return courses;
  }

  public Students students() {
    return students;
  }

  public AccessCodes codes() {
    return codes;
  }

  public VariantSets sets() {
    return sets;
  }

  public Assignments assignments() {
    return assignments;
  }

  public TaskDealer dealer() {
    return dealer;
  }

  public StudentTasks tasks() {
    return tasks;
  }

  public Attempts attempts() {
    return attempts;
  }

  public HandIn handIn() {
    return handIn;
  }

  public Overrides overrides() {
    return overrides;
  }

  public ChangeLog log() {
    return log;
  }

  public Parts parts() {
    return parts;
  }

  public Grades grades() {
    return grades;
  }

  public Adjustments adjustments() {
    return adjustments;
  }

  public Holds holds() {
    return holds;
  }

  public Signals signals() {
    return signals;
  }

  public Moodle moodle() {
    return moodle;
  }

  public ProgramRunner runner() {
    return runner;
  }

  public RosterChanges rosterChanges() {
    return new RosterChanges(database, students, assignments, grades, log, seen(), newTasks());
  }

  public StudentMerger merger() {
    return new StudentMerger(
        database,
        students,
        assignments,
        tasks,
        parts,
        grades,
        log,
        seen(),
        newTasks(),
        moodle.users(),
        clock);
  }

  public Joining joining() {
    return new Joining(database, students, codes, new StoredWork(database), moodle.users());
  }

  public Duplicates duplicates() {
    return new Duplicates(students, new StoredWork(database), moodle.users());
  }

  public SeenSolutions seen() {
    return new SeenSolutions(assignments, attempts, log, parts, clock);
  }

  public NewTasks newTasks() {
    return new NewTasks(tasks, dealer, log);
  }

  public AssignmentChanges changes() {
    return new AssignmentChanges(database, assignments, parts, newTasks(), log, clock);
  }

  public VariantChanges variantChanges() {
    return new VariantChanges(database, sets, assignments, grades, seen(), dealer, newTasks(), log);
  }

  public Copies copies() {
    return new Copies(database, courses, sets, assignments, parts, seen());
  }

  public Insights insights() {
    return new Insights(database, grades, parts, new HandedInSheets(database));
  }

  public Export export() {
    return new Export(
        database,
        attempts,
        parts,
        grades,
        overrides,
        new GradesJson(students, parts, grades, overrides, log, signals, clock));
  }

  public Erasure erasure() {
    return new Erasure(database, instructors, clock);
  }

  public CourseMaker demo() {
    return new CourseMaker(
        database,
        instructors,
        courses,
        students,
        assignments,
        parts,
        grades,
        adjustments,
        log,
        clock);
  }

  public Instant now() {
    return clock.instant();
  }

  public Backups backups() {
    return database.backups();
  }

  @Override
  public void close() {
    database.close();
  }
}
