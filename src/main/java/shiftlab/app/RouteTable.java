package shiftlab.app;

import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.stream.Stream;
import shiftlab.account.AccountPages;
import shiftlab.account.Guards;
import shiftlab.account.Instructor;
import shiftlab.account.SignInPages;
import shiftlab.export.ErasePages;
import shiftlab.export.JournalPage;
import shiftlab.gradebook.GradebookRoutes;
import shiftlab.http.Assets;
import shiftlab.http.Route;
import shiftlab.http.Visit;
import shiftlab.insight.InsightPages;
import shiftlab.learn.ExamplePages;
import shiftlab.learn.VariantPages;
import shiftlab.learn.practice.PracticeRoutes;
import shiftlab.learn.theory.LearnRoutes;
import shiftlab.moodle.LtiRoutes;
import shiftlab.overview.AssignmentRoutes;
import shiftlab.overview.CourseRoutes;
import shiftlab.part.Holds;
import shiftlab.part.PartRoutes;
import shiftlab.part.defence.DefenceRoutes;
import shiftlab.part.program.ProblemRoutes;
import shiftlab.roster.JoinPages;
import shiftlab.sets.SetRoutes;
import shiftlab.settings.SettingsPage;
import shiftlab.student.StudentRoutes;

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
