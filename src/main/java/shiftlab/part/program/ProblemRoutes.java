package shiftlab.part.program;

import io.javalin.http.HttpStatus;
import java.nio.charset.StandardCharsets;
import java.time.ZonedDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Refusal;
import shiftlab.http.Route;
import shiftlab.http.Routes;
import shiftlab.http.Visit;
import shiftlab.marking.FeedbackLevel;
import shiftlab.part.Holds;
import shiftlab.problem.Exercise;
import shiftlab.problem.OutputReport;
import shiftlab.problem.Seeds;
import shiftlab.sandbox.ProgramLanguage;
import shiftlab.sandbox.SourceText;

/**
 * The programming problems as practice, open to anyone. The input's number in the address is its
 * seed.
 */
public record ProblemRoutes(Holds holds) {
  private static final String INPUT = "input";
  private static final int FIRST_INPUT = 1;

  /**
   * While an assignment is grading the problem, it can still be practised, but its solution is held
   * back.
   */
  private record View(
      Statement statement,
      int input,
      int nextInput,
      UploadedFiles files,
      @Nullable OutputFeedback feedback,
      @Nullable ZonedDateTime heldUntil) {}

  public List<Route> routes() {
    return new Routes()
        .get("/problems", ProblemRoutes::list)
        .form("/problems/{id}", this::practise)
        .get("/problems/{id}/input", ProblemRoutes::download)
        .get("/problems/{id}/start/{language}", ProblemRoutes::sendStarter)
        .list();
  }

  private static void list(Visit visit) {
    visit.show(
        Page.of(
            "part/program/list", visit.messages().get("problem.list.title"), Exercise.problems()));
  }

  private void practise(Visit visit) {
    Exercise problem = problem(visit);
    int seed = seed(visit);
    UploadedFiles files = new UploadedFiles(visit);
    OutputReport report = visit.isPost() ? files.checkOutput(problem, seed) : null;
    View view =
        new View(
            new Statement(problem, problem.sample()),
            seed,
            seed % Seeds.MAX_PRACTICE + 1,
            files,
            report == null
                ? null
                : OutputFeedback.of(problem, report, FeedbackLevel.FULL, visit.messages()),
            holds.onPart(problem.id()).map(hold -> hold.until().atZone(hold.zone())).orElse(null));
    Page page =
        Page.of("part/program/practice", ProgramPart.title(problem, visit.messages()), view);
    visit.show(files.refused() ? page.withStatus(HttpStatus.UNPROCESSABLE_CONTENT) : page);
  }

  private static void download(Visit visit) {
    Exercise problem = problem(visit);
    int seed = seed(visit);
    visit.awaitTurnForHeavyWork();
    ExerciseFiles.sendInput(visit, problem, problem.input(seed), seed);
  }

  /** The lab's own program has starting files too. */
  private static void sendStarter(Visit visit) {
    Exercise exercise = Exercise.byId(visit.pathText("id")).orElseThrow(Refusal::notFound);
    ProgramLanguage language =
        Messages.constantOf(ProgramLanguage.class, visit.pathText("language"))
            .orElseThrow(Refusal::notFound);
    SourceText starter = Starters.of(exercise, language, visit.messages());
    visit.download(
        starter.name(),
        "text/plain; charset=utf-8",
        starter.text().getBytes(StandardCharsets.UTF_8));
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
