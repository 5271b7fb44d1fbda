package shiftlab.app;

import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import shiftlab.account.AccountRoutes;
import shiftlab.account.Guards;
import shiftlab.account.Instructor;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.AssignmentGuards;
import shiftlab.export.ExportRoutes;
import shiftlab.grade.LogPage;
import shiftlab.grade.OverridePage;
import shiftlab.gradebook.GradebookRoutes;
import shiftlab.http.Assets;
import shiftlab.http.Route;
import shiftlab.http.Viewer;
import shiftlab.http.Visit;
import shiftlab.insight.InsightPages;
import shiftlab.learn.ExamplePages;
import shiftlab.learn.VariantPages;
import shiftlab.learn.practice.PracticeRoutes;
import shiftlab.learn.theory.LearnRoutes;
import shiftlab.moodle.Moodle;
import shiftlab.overview.AssignmentPage;
import shiftlab.overview.CourseForms;
import shiftlab.overview.CourseListPage;
import shiftlab.overview.CoursePage;
import shiftlab.overview.OverviewRoutes;
import shiftlab.overview.StaffTabs;
import shiftlab.part.Holds;
import shiftlab.part.PartRoutes;
import shiftlab.part.PartVisits;
import shiftlab.part.StudentGuard;
import shiftlab.part.program.ProblemRoutes;
import shiftlab.report.ReportPages;
import shiftlab.roster.RosterRoutes;
import shiftlab.sets.SetRoutes;
import shiftlab.settings.CopyPage;
import shiftlab.settings.SettingsForm;
import shiftlab.settings.SettingsPage;
import shiftlab.settings.SettingsRoutes;
import shiftlab.settings.TermsPage;
import shiftlab.student.StudentHome;

/** Every route of the site, gathered from the features. */
final class RouteTable {
  private final Site site;
  private final Lab lab;
  private final Guards guards;
  private final AssignmentGuards staff;
  private final PartVisits visits;

  RouteTable(Site site) {
    this.site = site;
    lab = site.lab();
    StaffTabs tabs = new StaffTabs(lab.parts(), lab.moodle().linkedCourses());
    guards =
        new Guards(
            lab.sessions(),
            lab.courses(),
            lab.students(),
            id -> lab.assignments().find(id).map(Assignment::course),
            lab.moodle()::sites,
            tabs::ofCourse);
    staff = new AssignmentGuards(guards, lab.assignments(), tabs::ofAssignment);
    visits =
        new PartVisits(
            new StudentGuard(guards, lab.assignments(), lab.students(), lab.grades()),
            staff,
            lab.parts(),
            lab.grades(),
            lab.tasks(),
            lab.handIn(),
            lab.holds());
  }

  /** Who is signed in, for the masthead. */
  Optional<Viewer> viewer(Visit visit) {
    return guards.signedIn().viewer(visit);
  }

  List<Route> routes() {
    return Stream.of(open(), ofStudents(), ofPeople(), ofAssignments())
        .flatMap(List::stream)
        .flatMap(List::stream)
        .toList();
  }

  private List<List<Route>> open() {
    Holds holds = lab.holds();
    return List.of(
        List.of(Route.get("/healthz", this::health), Assets.route()),
        new VariantPages(lab.sets().handout(), holds).routes(),
        ExamplePages.routes(holds),
        LearnRoutes.routes(
            holds, visit -> guards.signedIn().person(visit).orElse(null) instanceof Instructor),
        PracticeRoutes.routes(holds),
        new ProblemRoutes(holds).routes());
  }

  private List<List<Route>> ofStudents() {
    return List.of(
        new StudentHome(
                guards, visits, lab.courses(), lab.assignments(), lab.grades(), lab.overrides())
            .routes(),
        PartRoutes.routes(visits),
        new ReportPages(visits, lab.parts(), lab.courses(), lab.overrides()).routes());
  }

  private List<List<Route>> ofPeople() {
    Moodle moodle = lab.moodle();
    return List.of(
        AccountRoutes.routes(
            guards,
            lab.instructors(),
            lab.courses(),
            lab.codes(),
            moodle::sites,
            lab.clock(),
            site.setUpToken(),
            site.signInLinks()),
        RosterRoutes.routes(
            guards,
            lab.courses(),
            lab.students(),
            lab.codes(),
            lab.assignments(),
            lab.rosterChanges(),
            lab.merger(),
            lab.joining(),
            lab.duplicates(),
            moodle.users(),
            lab.clock()),
        moodle.routes(
            guards, staff, lab.rosterChanges(), lab.duplicates(), lab.seen(), lab.copies()),
        OverviewRoutes.routes(
            guards,
            staff,
            new CourseListPage(lab.instructors(), lab.courses(), lab.backups(), lab.clock()),
            new CourseForms(
                lab.courses(),
                lab.assignments(),
                lab.grades(),
                lab.copies(),
                moodle.linkedCourses(),
                lab.clock()),
            new CoursePage(
                lab.students(),
                lab.assignments(),
                lab.duplicates(),
                moodle.linkedCourses(),
                lab.clock()),
            new AssignmentPage(
                lab.grades(),
                lab.parts(),
                lab.holds(),
                lab.insights(),
                lab.duplicates(),
                moodle,
                lab.clock())));
  }

  private List<List<Route>> ofAssignments() {
    return List.of(
        SettingsRoutes.routes(
            guards,
            staff,
            new SettingsPage(
                new SettingsForm(lab.students(), lab.sets(), lab.parts()),
                lab.parts(),
                lab.sets(),
                lab.assignments(),
                lab.tasks(),
                lab.grades(),
                lab.seen(),
                lab.newTasks(),
                lab.variantChanges(),
                lab.changes()),
            new TermsPage(
                lab.students(),
                lab.tasks(),
                lab.dealer(),
                lab.grades(),
                lab.overrides(),
                lab.seen(),
                lab.newTasks(),
                lab.changes()),
            new CopyPage(lab.courses(), lab.copies())),
        new OverridePage(lab.grades(), lab.overrides(), lab.adjustments()).routes(staff),
        new LogPage(lab.log()).routes(staff),
        GradebookRoutes.routes(
            staff,
            visits,
            lab.parts(),
            lab.grades(),
            lab.overrides(),
            lab.adjustments(),
            lab.log(),
            lab.signals()),
        ExportRoutes.routes(
            guards,
            staff,
            lab.database(),
            lab.students(),
            lab.assignments(),
            lab.parts(),
            lab.grades(),
            lab.export(),
            lab.erasure()),
        new InsightPages(lab.grades(), lab.insights()).routes(staff),
        SetRoutes.routes(
            guards, staff, lab.sets(), lab.variantChanges(), lab.tasks(), lab.grades()));
  }

  private void health(Visit visit) {
    lab.database()
        .trouble()
        .ifPresentOrElse(
            trouble -> visit.text(HttpStatus.SERVICE_UNAVAILABLE, trouble),
            () -> visit.text(HttpStatus.OK, "ok"));
  }
}
