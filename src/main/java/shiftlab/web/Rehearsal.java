package shiftlab.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.Javalin;
import java.net.URLEncoder;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.Collectors;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.LocalConnector;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import shiftlab.marking.FeedbackLevel;
import shiftlab.marking.simulation.SimulatedStudent;
import shiftlab.marking.typed.TypedSheet;
import shiftlab.search.Solution;
import shiftlab.variant.HandoutExamples;
import shiftlab.web.form.FormFields;
import shiftlab.web.page.Deployment;
import shiftlab.web.page.Routes;
import shiftlab.web.page.Templates;
import shiftlab.web.page.Visit;
import shiftlab.web.sheet.OpenWorksheet;
import shiftlab.web.sheet.Worksheet;

/**
 * Answers a few requests on a server that has no port and no data. Run beside the opening of the
 * database, it loads the classes and templates that the first visitors would wait for.
 */
public final class Rehearsal {
  private static final String HEADERS =
      " HTTP/1.1\r\nHost: localhost\r\nAccept-Language: uk\r\nAccept-Encoding: gzip\r\nCookie: a=b\r\n";
  private static final int ROUNDS = 4;
  private static final Logger LOG = LoggerFactory.getLogger(Rehearsal.class);

  private volatile int rounds = ROUNDS;
  private final CompletableFuture<Javalin> server =
      CompletableFuture.supplyAsync(Rehearsal::serve, Rehearsal::onNewThread);
  private final CompletableFuture<List<Integer>> statuses =
      server.thenApplyAsync(this::visit, Rehearsal::onNewThread);

  private Rehearsal() {}

  public static Rehearsal start() {
    return new Rehearsal();
  }

  /** The common pool's threads lack our class loader under Maven, and Javalin finds no logger. */
  private static void onNewThread(Runnable work) {
    Thread thread = new Thread(work, "rehearsal");
    thread.setDaemon(true);
    thread.start();
  }

  /** For a new data folder: it takes a while to make, and no crowd waits for it. */
  public void shorten() {
    rounds = 0;
  }

  /**
   * Call it before making another server: two threads that load the same classes could deadlock.
   */
  public void awaitServer() {
    Templates.prepare();
    server.handle((started, failure) -> true).join();
  }

  /**
   * The status of each answer; none if the rehearsal failed, which only makes first pages slower.
   */
  public List<Integer> awaitEnd() {
    try {
      return statuses.join();
    } catch (CompletionException e) {
      LOG.debug("The rehearsal failed", e);
      return List.of();
    }
  }

  private static Javalin serve() {
    Solution solution = HandoutExamples.rabinKarp();
    OpenWorksheet sheet =
        new OpenWorksheet("/sheet", "", "", Worksheet.whole(solution.task()), FeedbackLevel.HINTS);
    Javalin app =
        WebApp.configured(
            Deployment.DIRECT,
            new Routes()
                .form("/sheet", visit -> sheet.answer(visit, task -> Optional.empty()))
                .get("/form", Rehearsal::form)
                .list(),
            visit -> Optional.empty());
    app.unsafe.jetty.addConnector(
        (server, http) -> new LocalConnector(server, new HttpConnectionFactory(http)));
    return app.start();
  }

  private List<Integer> visit(Javalin app) {
    try {
      LocalConnector connector = (LocalConnector) app.jettyServer().server().getConnectors()[0];
      List<Integer> statuses = new ArrayList<>();
      for (int round = 0; round < rounds; round++) {
        for (String request :
            List.of(
                "GET /form" + HEADERS + "\r\n",
                "GET /sheet" + HEADERS + "\r\n",
                post(HandoutExamples.rabinKarp(), round))) {
          statuses.add(Integer.valueOf(connector.getResponse(request).substring(9, 12)));
        }
      }
      return statuses;
    } catch (Exception e) {
      throw new CompletionException(e);
    } finally {
      app.jettyServer().server().setStopTimeout(0);
      app.stop();
    }
  }

  private static void form(Visit visit) {
    FormFields fields = FormFields.of(visit, "access.field");
    fields.optionalText("code", "", 1);
    fields.checkbox("remember", false);
    visit.show(
        fields.view("form.save").page("", visit.messages().time(Instant.EPOCH, ZoneOffset.UTC)));
  }

  private static String post(Solution solution, int seed) {
    String body =
        TypedSheet.of(
                SimulatedStudent.withSlips(solution.task(), solution.coding(), 3, new Random(seed)))
            .fields()
            .entrySet()
            .stream()
            .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), UTF_8))
            .collect(Collectors.joining("&"));
    return "POST /sheet"
        + HEADERS
        + "Content-Type: application/x-www-form-urlencoded\r\nContent-Length: "
        + body.length()
        + "\r\n\r\n"
        + body;
  }
}
