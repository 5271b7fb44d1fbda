package shiftlab.moodle;

import io.javalin.http.HttpStatus;
import java.time.Clock;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Courses;
import shiftlab.account.Guards;
import shiftlab.account.Instructors;
import shiftlab.account.PlatformSite;
import shiftlab.account.Students;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.AssignmentGuards;
import shiftlab.assignment.Assignments;
import shiftlab.db.DataFolder;
import shiftlab.db.Database;
import shiftlab.grade.Grades;
import shiftlab.http.Route;
import shiftlab.http.Routes;
import shiftlab.moodle.lti.RosterService;
import shiftlab.moodle.lti.ScoreService;
import shiftlab.moodle.lti.ToolKey;
import shiftlab.part.SeenSolutions;
import shiftlab.roster.Duplicates;
import shiftlab.roster.PlatformUsers;
import shiftlab.roster.RosterChanges;
import shiftlab.roster.StoredWork;
import shiftlab.settings.Copies;

/**
 * Wires this feature's classes together, lists its routes, and gives other features what they need
 * of it.
 */
public final class Moodle {
  private final Database database;
  private final DataFolder folder;
  private final Clock clock;
  private final Courses courses;
  private final Students students;
  private final Assignments assignments;
  private final Grades grades;
  private final Platforms platforms;
  private final LinkedCourses linkedCourses;
  private final LinkedStudents linkedStudents;
  private final Activities activities;
  private final ScoreQueue queue;
  private final RestoredGrades restored;

  /**
   * How an assignment stands with its course's platform.
   *
   * @param linkedStudents the ids of the students who come from the platform
   * @param troubled how many grades have met a fault, and are not sent yet
   * @param awaitsRestoreAnswer whether staff have yet to say if grades from a backup are to be sent
   */
  public record Status(
      String product, Set<Integer> linkedStudents, int troubled, boolean awaitsRestoreAnswer) {}

  public Moodle(
      Database database,
      DataFolder folder,
      Clock clock,
      Instructors instructors,
      Courses courses,
      Students students,
      Assignments assignments,
      Grades grades) {
    this.database = database;
    this.folder = folder;
    this.clock = clock;
    this.courses = courses;
    this.students = students;
    this.assignments = assignments;
    this.grades = grades;
    platforms = new Platforms(database, clock);
    linkedCourses = new LinkedCourses(database, instructors, courses, platforms);
    linkedStudents =
        new LinkedStudents(database, students, new StoredWork(database), linkedCourses);
    activities = new Activities(database, assignments);
    queue = new ScoreQueue(database, clock);
    restored = new RestoredGrades(database, assignments, grades, linkedCourses, activities, queue);
  }

  public List<Route> routes(
      Guards guards,
      AssignmentGuards assignmentGuards,
      RosterChanges changes,
      Duplicates duplicates,
      SeenSolutions seen,
      Copies copies) {
    PendingLaunches launches = new PendingLaunches(platforms, clock);
    LaunchPages launch = new LaunchPages(platforms, launches, clock);
    LaunchSignIn signIn =
        new LaunchSignIn(
            launches,
            guards.signedIn(),
            courses,
            linkedCourses,
            linkedStudents,
            activities,
            grades,
            duplicates,
            clock);
    AssignmentPicker choices = new AssignmentPicker(assignments, activities, seen, copies, clock);
    PickerPage picker =
        new PickerPage(launches, linkedCourses, activities, choices, this::key, clock);
    ConnectPage connect = new ConnectPage(launches, courses, linkedCourses);
    PlatformPages platform = new PlatformPages(platforms, linkedCourses);
    PlatformRoster roster =
        new PlatformRoster(
            database, students, new StoredWork(database), changes, linkedCourses, linkedStudents);
    PlatformListPage list =
        new PlatformListPage(
            students,
            changes,
            linkedCourses,
            linkedStudents,
            roster,
            new RosterService(this::key, clock),
            PlatformListPage.cache(clock));
    ScoresPage scores =
        new ScoresPage(
            students, grades, linkedCourses, linkedStudents, activities, queue, restored);
    return new Routes()
        .get("/lti/jwks", visit -> visit.json(HttpStatus.OK, key().publicSet()))
        .form("/lti/register/{token}", new RegistrationPage(platforms)::answer)
        .form("/lti/login", launch::login)
        .post("/lti/launch", launch::launch)
        .get("/lti/enter/{ticket}", signIn::enter)
        .form("/lti/pick/{ticket}", picker::answer)
        .form("/lti/connect/{ticket}", guards.account(connect::answer))
        .form("/platforms", guards.account(platform::list))
        .form("/new-platform", guards.account(platform::add))
        .form("/platforms/{platform}", guards.account(platform::edit))
        .post("/platforms/{platform}/deployment", guards.account(platform::acceptDeployment))
        .post("/platforms/{platform}/remove", guards.account(platform::remove))
        .post("/courses/{course}/disconnect", guards.owner(connect::disconnect))
        .form("/courses/{course}/platform", guards.staff(list::answer))
        .post(
            "/courses/{course}/students/{student}/unlink",
            guards.staff(
                (visit, staff) ->
                    list.unlink(visit, staff, guards.studentIn(visit, staff.course()))))
        .get("/assignments/{assignment}/platform", assignmentGuards.teaching(scores::show))
        .post("/assignments/{assignment}/platform", assignmentGuards.teaching(scores::act))
        .list();
  }

  /**
   * Makes the sender, unstarted. Call it before the site takes requests, so that grades from a
   * restored backup can be told from newer ones.
   */
  public ScoreSender scoreSender() {
    ScoreComparison comparison =
        new ScoreComparison(
            database, students, assignments, grades, linkedStudents, activities, queue, restored);
    if (folder.wasRestored()) {
      comparison.compareAfterRestore();
      folder.forgetRestore();
    }
    return new ScoreSender(
        database, platforms, queue, comparison, new ScoreService(this::key, clock), clock);
  }

  /** The platforms that have a course here, for the sign-in pages. */
  public List<PlatformSite> sites() {
    return platforms.inUse().stream()
        .map(one -> new PlatformSite(one.product(), one.platform().site()))
        .toList();
  }

  public LinkedCourses linkedCourses() {
    return linkedCourses;
  }

  public PlatformUsers users() {
    return linkedStudents;
  }

  /** Null if the assignment's course is not linked to a platform. */
  public @Nullable Status statusOf(Assignment assignment) {
    String product = linkedCourses.productOf(assignment.course());
    return product == null
        ? null
        : new Status(
            product,
            linkedStudents.byStudent(assignment.course().id()).keySet(),
            queue.troubled(assignment),
            restored.awaitAnswer(assignment));
  }

  private ToolKey key() {
    return KeyFile.readOrMake(folder);
  }
}
