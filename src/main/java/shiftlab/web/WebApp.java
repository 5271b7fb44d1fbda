package shiftlab.web;

import io.javalin.Javalin;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import shiftlab.course.platform.ScoreSender;
import shiftlab.web.access.Guards;
import shiftlab.web.page.Assets;
import shiftlab.web.page.ContentPolicy;
import shiftlab.web.page.Deployment;
import shiftlab.web.page.Route;
import shiftlab.web.page.Viewer;
import shiftlab.web.page.Visit;
import shiftlab.web.page.WholeRequests;

/** Builds the web server, unstarted. */
public final class WebApp {
  /** Few enough that all of them together, each with the largest form, fit a 128 MB heap. */
  private static final int MAX_THREADS = 48;

  private static final Duration STOP_WAIT = Duration.ofSeconds(20);

  private WebApp() {}

  public static Javalin create(Site site) {
    Guards guards = new Guards(site.lab());
    List<Route> routes =
        RouteTable.routes(site, guards).stream().map(route -> translated(site, route)).toList();
    Javalin app = configured(site.deployment(), routes, guards.signedIn()::viewer);
    ScoreSender sender = new ScoreSender(site.lab());
    app.unsafe.events.serverStarted(sender::start);
    app.unsafe.events.serverStopping(sender::stop);
    return app;
  }

  /** A monitor's or a style sheet's request says nothing of what the visitor reads. */
  private static Route translated(Site site, Route route) {
    if (route.path().equals("/healthz") || route.path().equals(Assets.route().path())) {
      return route;
    }
    return new Route(
        route.method(),
        route.path(),
        visit -> {
          site.translator().accept(visit.messages().language().locale());
          route.handler().accept(visit);
        });
  }

  static Javalin configured(
      Deployment deployment, List<Route> routes, Function<Visit, Optional<Viewer>> viewer) {
    Function<Context, Visit> visits =
        context -> {
          Visit visit = new Visit(context, deployment);
          visit.seenBy(() -> viewer.apply(visit));
          return visit;
        };
    return Javalin.create(
        config -> {
          config.startup.showJavalinBanner = false;
          config.startup.startupWatcherEnabled = false;
          config.http.prefer405over404 = true;
          config.router.contextPath = deployment.basePath().isEmpty() ? "/" : deployment.basePath();
          config.jetty.threadPool = new QueuedThreadPool(MAX_THREADS);
          config.jetty.modifyServer(
              server -> {
                server.setHandler(new PatientStop(new WholeRequests()));
                server.setStopTimeout(STOP_WAIT.toMillis());
              });
          config.routes.before(WebApp::addSafetyHeaders);
          for (Route route : routes) {
            config.routes.addHttpHandler(
                route.method(), route.path(), context -> answer(visits.apply(context), route));
          }
          config.routes.exception(
              HttpResponseException.class,
              (failure, context) -> ErrorPages.answer(visits.apply(context), failure));
        });
  }

  private static void answer(Visit visit, Route route) {
    visit.handleWith(
        unused -> {
          try {
            route.handler().accept(visit);
          } catch (RuntimeException failure) {
            ErrorPages.answer(visit, failure);
          }
        });
  }

  private static void addSafetyHeaders(Context context) {
    context
        .header(ContentPolicy.HEADER, ContentPolicy.USUAL)
        .header("X-Content-Type-Options", "nosniff")
        .header("Referrer-Policy", "same-origin");
  }
}
