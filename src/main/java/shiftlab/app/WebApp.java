package shiftlab.app;

import io.javalin.Javalin;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import shiftlab.http.BufferingHandler;
import shiftlab.http.ContentPolicy;
import shiftlab.http.Deployment;
import shiftlab.http.ErrorPages;
import shiftlab.http.GracefulStop;
import shiftlab.http.HeavyWork;
import shiftlab.http.Route;
import shiftlab.http.Viewer;
import shiftlab.http.Visit;
import shiftlab.moodle.ScoreSender;
import shiftlab.part.program.ProgramRunner;

/**
 * Builds the web server from the {@link RouteTable}, without starting it. The sender of grades to
 * platforms and the runner of programs start and stop with the server.
 */
public final class WebApp {
  /** The spare ones receive requests and answer {@code /healthz}, however busy the others are. */
  private static final int MAX_THREADS = BufferingHandler.MAX_AT_ONCE + 16;

  private static final Duration STOP_WAIT = Duration.ofSeconds(20);

  private WebApp() {}

  public static Javalin create(Site site) {
    RouteTable table = new RouteTable(site);
    Javalin app =
        configured(site.deployment(), site.wiring().clock(), table.routes(), table::viewer);
    ScoreSender sender = site.wiring().moodle().scoreSender();
    app.unsafe.events.serverStarted(sender::start);
    app.unsafe.events.serverStopping(sender::stop);
    ProgramRunner runner = site.wiring().runner();
    app.unsafe.events.serverStarted(runner::start);
    app.unsafe.events.serverStopping(runner::stop);
    return app;
  }

  private static Javalin configured(
      Deployment deployment,
      Clock clock,
      List<Route> routes,
      Function<Visit, Optional<Viewer>> viewer) {
    Function<Context, Visit> visits =
        context -> {
          Visit visit = new Visit(context, deployment);
          visit.setViewer(() -> viewer.apply(visit));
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
                server.setHandler(
                    new GracefulStop(new BufferingHandler(clock, deployment.basePath())));
                server.setStopTimeout(STOP_WAIT.toMillis());
              });
          config.routes.before(WebApp::addSafetyHeaders);
          for (Route route : routes) {
            config.routes.addHttpHandler(
                route.method(),
                route.path(),
                context -> HeavyWork.serve(context, () -> answer(visits.apply(context), route)));
          }
          config.router.javaLangErrorHandler(
              (response, failure) -> {
                ErrorPages.log(failure);
                response.setStatus(HttpStatus.INTERNAL_SERVER_ERROR.getCode());
              });

          config.routes.exception(
              HttpResponseException.class,
              (failure, context) -> ErrorPages.answer(visits.apply(context), failure));
        });
  }

  private static void answer(Visit visit, Route route) {
    try {
      route.handler().accept(visit);
    } catch (HeavyWork.NoTurn notYet) {
      throw notYet;
    } catch (RuntimeException | Error failure) {
      ErrorPages.answer(visit, failure);
    }
  }

  private static void addSafetyHeaders(Context context) {
    context
        .header(ContentPolicy.HEADER, ContentPolicy.USUAL)
        .header("X-Content-Type-Options", "nosniff")
        .header("Referrer-Policy", "same-origin");
  }
}
