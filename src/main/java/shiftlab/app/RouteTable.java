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
import shiftlab.overview.ArchivingPage;
import shiftlab.overview.AssignmentPage;
import shiftlab.overview.CourseForms;
import shiftlab.overview.CourseListPage;
import shiftlab.overview.CoursePage;
import shiftlab.overview.OverviewRoutes;
import shiftlab.overview.StaffTabs;
import shiftlab.overview.StudentViewPages;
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
  private final Wiring wiring;
  private final Guards guards;
  private final AssignmentGuards staff;
  private final PartVisits visits;
  private final StudentViewPages studentView;

  RouteTable(Site site) {
    this.site = site;
    wiring = site.wiring();
    StaffTabs tabs = new StaffTabs(wiring.parts(), wiring.moodle().linkedCourses());
    studentView =
        new StudentViewPages(
            wiring.database(),
            wiring.assignments(),
            wiring.students(),
            wiring.copies(),
            wiring.parts(),
            wiring.log());
    guards =
        new Guards(
            wiring.sessions(),
            wiring.courses(),
            wiring.students(),
            id -> wiring.assignments().find(id).map(Assignment::course),
            wiring.moodle()::sites,
            tabs::ofCourse,
            studentView::banner);
    staff = new AssignmentGuards(guards, wiring.assignments(), tabs::ofAssignment);
    visits =
        new PartVisits(
            new StudentGuard(guards, wiring.assignments(), wiring.students(), wiring.grades()),
            staff,
            wiring.parts(),
            wiring.grades(),
            wiring.tasks(),
            wiring.handIn(),
            wiring.holds());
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
    Holds holds = wiring.holds();
    return List.of(
        List.of(Route.get("/healthz", this::health), Assets.route()),
        new VariantPages(wiring.sets().handout(), holds).routes(),
        ExamplePages.routes(holds),
        LearnRoutes.routes(
            holds, visit -> guards.signedIn().person(visit).orElse(null) instanceof Instructor),
        PracticeRoutes.routes(holds),
        new ProblemRoutes(holds).routes());
  }

  private List<List<Route>> ofStudents() {
    return List.of(
        new StudentHome(
                guards,
                visits,
                wiring.courses(),
                wiring.assignments(),
                wiring.grades(),
                wiring.overrides())
            .routes(),
        PartRoutes.routes(visits),
        new ReportPages(visits, wiring.parts(), wiring.courses(), wiring.overrides()).routes());
  }

  private List<List<Route>> ofPeople() {
    Moodle moodle = wiring.moodle();
    return List.of(
        AccountRoutes.routes(
            guards,
            wiring.instructors(),
            wiring.courses(),
            wiring.codes(),
            moodle::sites,
            wiring.clock(),
            site.setUpToken(),
            site.signInLinks()),
        RosterRoutes.routes(
            guards,
            wiring.courses(),
            wiring.students(),
            wiring.codes(),
            wiring.assignments(),
            wiring.rosterChanges(),
            wiring.merger(),
            wiring.joining(),
            wiring.duplicates(),
            moodle.users(),
            wiring.clock()),
        moodle.routes(
            guards,
            staff,
            wiring.rosterChanges(),
            wiring.duplicates(),
            wiring.seen(),
            wiring.copies()),
        OverviewRoutes.routes(
            guards,
            staff,
            new CourseListPage(
                wiring.instructors(), wiring.courses(), wiring.backups(), wiring.clock()),
            new CourseForms(
                wiring.courses(),
                wiring.assignments(),
                wiring.grades(),
                wiring.copies(),
                moodle.linkedCourses(),
                wiring.clock()),
            new ArchivingPage(wiring.courses(), wiring.assignments()),
            new CoursePage(
                wiring.students(),
                wiring.assignments(),
                wiring.duplicates(),
                moodle.linkedCourses(),
                wiring.clock()),
            new AssignmentPage(
                wiring.grades(),
                wiring.parts(),
                wiring.holds(),
                wiring.insights(),
                wiring.duplicates(),
                moodle,
                wiring.clock())));
  }

  private List<List<Route>> ofAssignments() {
    return List.of(
        SettingsRoutes.routes(
            guards,
            staff,
            new SettingsPage(
                new SettingsForm(wiring.students(), wiring.sets(), wiring.parts()),
                wiring.parts(),
                wiring.sets(),
                wiring.assignments(),
                wiring.tasks(),
                wiring.grades(),
                wiring.seen(),
                wiring.newTasks(),
                wiring.variantChanges(),
                wiring.changes()),
            new TermsPage(
                wiring.students(),
                wiring.tasks(),
                wiring.dealer(),
                wiring.grades(),
                wiring.overrides(),
                wiring.seen(),
                wiring.newTasks(),
                wiring.changes()),
            new CopyPage(wiring.courses(), wiring.copies())),
        new OverridePage(wiring.grades(), wiring.overrides(), wiring.adjustments()).routes(staff),
        new LogPage(wiring.log()).routes(staff),
        studentView.routes(staff),
        GradebookRoutes.routes(
            staff,
            visits,
            wiring.parts(),
            wiring.grades(),
            wiring.overrides(),
            wiring.adjustments(),
            wiring.log(),
            wiring.signals()),
        ExportRoutes.routes(
            guards,
            staff,
            wiring.database(),
            wiring.students(),
            wiring.assignments(),
            wiring.parts(),
            wiring.grades(),
            wiring.export(),
            wiring.erasure()),
        new InsightPages(wiring.grades(), wiring.insights()).routes(staff),
        SetRoutes.routes(
            guards,
            staff,
            wiring.sets(),
            wiring.variantChanges(),
            wiring.tasks(),
            wiring.grades()));
  }

  private void health(Visit visit) {
    wiring
        .database()
        .trouble()
        .ifPresentOrElse(
            trouble -> visit.text(HttpStatus.SERVICE_UNAVAILABLE, trouble),
            () -> visit.text(HttpStatus.OK, "ok"));
  }
}
