package shiftlab.part.program;

import io.javalin.http.HttpStatus;
import java.util.List;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Refusal;
import shiftlab.http.Route;
import shiftlab.http.Visit;
import shiftlab.marking.FeedbackLevel;
import shiftlab.part.Holds;
import shiftlab.problem.Exercise;
import shiftlab.problem.Seeds;

/** The programming problems as open practice. The input's number in the address is its seed. */
public final class ProblemRoutes {
  private static final String INPUT = "input";
  private static final int FIRST_INPUT = 1;

  private record Tile(String id, String title, String summary) {}

  private record View(
      String id,
      int input,
      int nextInput,
      StatementView statement,
      FileFields fields,
      @Nullable ReportView report,
      @Nullable ExplanationView explanation,
      @Nullable String heldUntil) {}

  private final Holds holds;

  private ProblemRoutes(Holds holds) {
    this.holds = holds;
  }

  /** A problem that is being graded can still be practised, but its solution is held back. */
  public static List<Route> routes(Holds holds) {
    ProblemRoutes pages = new ProblemRoutes(holds);
    return List.of(
        Route.get("/problems", ProblemRoutes::list),
        Route.get("/problems/{id}", pages::open),
        Route.post("/problems/{id}", pages::check),
        Route.get("/problems/{id}/input", ProblemRoutes::download));
  }

  private static void list(Visit visit) {
    Messages messages = visit.messages();
    List<Tile> tiles =
        Exercise.problems().stream()
            .map(
                problem ->
                    new Tile(
                        problem.id(),
                        StatementView.title(problem, messages),
                        messages.get("problem." + problem.id() + ".summary")))
            .toList();
    visit.show(Page.of("part/program/list", messages.get("problem.list.title"), tiles));
  }

  private void open(Visit visit) {
    visit.show(page(visit, FileFields.blank(false), null));
  }

  private void check(Visit visit) {
    Exercise problem = problem(visit);
    int seed = seed(visit);
    UploadedFiles files = UploadedFiles.read(visit, () -> problem.input(seed), false);
    if (files instanceof UploadedFiles.Accepted accepted) {
      ReportView report =
          ReportView.of(problem, accepted.report(), FeedbackLevel.FULL, visit.messages());
      visit.show(page(visit, FileFields.blank(false), report));
    } else if (files instanceof UploadedFiles.Refused refused) {
      visit.show(page(visit, refused.fields(), null).withStatus(HttpStatus.UNPROCESSABLE_CONTENT));
    }
  }

  private static void download(Visit visit) {
    Exercise problem = problem(visit);
    int seed = seed(visit);
    InputDownload.send(visit, problem, seed, seed);
  }

  private Page page(Visit visit, FileFields fields, @Nullable ReportView report) {
    Exercise problem = problem(visit);
    Messages messages = visit.messages();
    int seed = seed(visit);
    String heldUntil =
        holds
            .onPart(problem.id())
            .map(hold -> messages.time(hold.until(), hold.zone()))
            .orElse(null);
    View view =
        new View(
            problem.id(),
            seed,
            seed % Seeds.MAX_PRACTICE + 1,
            StatementView.of(problem, messages),
            fields,
            report,
            heldUntil == null ? ExplanationView.of(problem, messages) : null,
            heldUntil);
    return Page.of("part/program/practice", view.statement().title(), view);
  }

  private static Exercise problem(Visit visit) {
    return Exercise.byId(visit.pathText("id"))
        .filter(exercise -> !exercise.isProgram())
        .orElseThrow(Refusal::notFound);
  }

  private static int seed(Visit visit) {
    int seed = visit.query().has(INPUT) ? visit.query().integer(INPUT).orElse(0) : FIRST_INPUT;
    if (seed < FIRST_INPUT || seed > Seeds.MAX_PRACTICE) {
      throw new Refusal(HttpStatus.BAD_REQUEST, "problem.practice.bad-number", Seeds.MAX_PRACTICE);
    }
    return seed;
  }
}
