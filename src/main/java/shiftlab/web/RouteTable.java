package shiftlab.web;

import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.stream.Stream;
import shiftlab.course.Holds;
import shiftlab.course.Lab;
import shiftlab.course.people.Instructor;
import shiftlab.web.access.AccountPages;
import shiftlab.web.access.Guards;
import shiftlab.web.access.JoinPages;
import shiftlab.web.access.SignInPages;
import shiftlab.web.assignment.AssignmentRoutes;
import shiftlab.web.course.CourseRoutes;
import shiftlab.web.defence.DefenceRoutes;
import shiftlab.web.export.ErasePages;
import shiftlab.web.export.JournalPage;
import shiftlab.web.gradebook.GradebookRoutes;
import shiftlab.web.insight.InsightPages;
import shiftlab.web.learn.LearnRoutes;
import shiftlab.web.lti.LtiRoutes;
import shiftlab.web.open.ExamplePages;
import shiftlab.web.open.VariantPages;
import shiftlab.web.page.Assets;
import shiftlab.web.page.Route;
import shiftlab.web.page.Visit;
import shiftlab.web.parts.PartRoutes;
import shiftlab.web.practice.PracticeRoutes;
import shiftlab.web.problem.ProblemRoutes;
import shiftlab.web.sets.SetRoutes;
import shiftlab.web.settings.SettingsPage;
import shiftlab.web.student.StudentRoutes;

/** Every route of the site, gathered from the features. */
final class RouteTable {
  private RouteTable() {}

  static List<Route> routes(Site site, Guards guards) {
    Lab lab = site.lab();
    Holds holds = new Holds(lab);
    return Stream.of(
            List.of(Route.get("/healthz", visit -> health(visit, lab)), Assets.route()),
            new VariantPages(lab).routes(),
            ExamplePages.routes(holds),
            LearnRoutes.routes(
                holds, visit -> guards.signedIn().person(visit).orElse(null) instanceof Instructor),
            PracticeRoutes.routes(holds),
            ProblemRoutes.routes(holds),
            new SignInPages(lab, guards.signedIn(), site.signInLinks()).routes(),
            new AccountPages(lab, guards, site.setUpToken()).routes(),
            new JoinPages(lab, guards.signedIn()).routes(),
            CourseRoutes.routes(lab, guards),
            new JournalPage(lab).routes(guards),
            new ErasePages(lab, guards).routes(),
            AssignmentRoutes.routes(lab, guards),
            new SettingsPage(lab).routes(guards),
            new InsightPages(lab).routes(guards),
            GradebookRoutes.routes(lab, guards),
            PartRoutes.routes(lab, guards),
            DefenceRoutes.routes(lab, guards),
            SetRoutes.routes(lab, guards),
            LtiRoutes.routes(lab, guards),
            StudentRoutes.routes(lab, guards))
        .flatMap(List::stream)
        .toList();
  }

  private static void health(Visit visit, Lab lab) {
    lab.trouble()
        .ifPresentOrElse(
            trouble -> visit.text(HttpStatus.SERVICE_UNAVAILABLE, trouble),
            () -> visit.text(HttpStatus.OK, "ok"));
  }
}
