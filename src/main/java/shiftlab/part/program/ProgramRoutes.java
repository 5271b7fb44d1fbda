package shiftlab.part.program;

import io.javalin.http.HttpStatus;
import java.util.List;
import shiftlab.account.Guards;
import shiftlab.attempt.Attempt;
import shiftlab.http.Page;
import shiftlab.http.Refusal;
import shiftlab.http.Route;
import shiftlab.http.Routes;
import shiftlab.part.AttemptRow;
import shiftlab.part.PartRoutes;
import shiftlab.part.PartVisit;
import shiftlab.part.PartVisits;
import shiftlab.part.SourceFile;
import shiftlab.part.Standing;
import shiftlab.problem.CaseFile;
import shiftlab.problem.Exercise;

/** The routes that a part which takes a program has beyond the usual ones. */
record ProgramRoutes(ProgramPart part, ProgramContext programs) {
  /** The answer to the script that follows a waiting program. */
  private record Place(int place, String text) {}

  private record Replacing(AttemptRow attempt, UploadedFiles files) {}

  List<Route> routes(PartVisits visits) {
    String own = part.path(PartRoutes.OWN);
    String attempt = own + PartRoutes.ATTEMPT;
    return new Routes()
        .get(own + "/input", visits.own(part, this::sendNextInput))
        .get(own + "/place", visits.own(part, this::sendPlace))
        .get(attempt + "/input", visits.own(part, this::sendUsedInput))
        .form(attempt + "/source", visits.own(part, this::replaceSource))
        .post(attempt + "/take-back", visits.own(part, this::takeBack))
        .get(
            part.path(PartRoutes.BY_STAFF) + PartRoutes.ATTEMPT + "/input",
            visits.byStaff(part, this::sendUsedInput))
        .form(
            "/assignments/{assignment}/marking/sources/"
                + part.id()
                + "/students/{student}"
                + PartRoutes.ATTEMPT,
            visits.byStaff(part, new SourcePage(programs, visits.grades())::answer))
        .list();
  }

  /** A student can get no input beyond that of their next attempt. */
  private void sendNextInput(PartVisit visit) {
    visit.visit().awaitTurnForHeavyWork();
    Standing standing = visit.standing();
    if (!standing.mayHandIn()) {
      throw new Refusal(HttpStatus.FORBIDDEN, "parts.upload.no-input");
    }
    visit.open();
    Exercise exercise = part.exercise(visit.assignment(), visit.student());
    long seed =
        programs
            .runs()
            .offered(visit.assignment(), visit.student(), part.id(), standing.next())
            .seed();
    ExerciseFiles.sendInput(visit.visit(), exercise, exercise.input(seed), standing.next());
  }

  private void sendUsedInput(PartVisit visit) {
    visit.visit().awaitTurnForHeavyWork();
    Attempt attempt = visit.attempt().attempt();
    ProgramRun run = programs.runs().withInput(visit.assignment(), visit.student(), attempt);
    CaseFile input =
        run.cases().orElseThrow(() -> new Refusal(HttpStatus.GONE, "parts.upload.input-gone"));
    ExerciseFiles.sendInput(visit.visit(), run.task(), input, attempt.number());
  }

  /** Without an {@code attempt} in the query, that of the trial on the sample. */
  private void sendPlace(PartVisit visit) {
    int attempt = visit.visit().query().integer("attempt").orElse(0);
    int place = programs.queue().placeOf(visit.submission(), attempt);
    visit
        .visit()
        .json(HttpStatus.OK, new Place(place, visit.messages().get("problem.run.place", place)));
  }

  private void replaceSource(PartVisit visit) {
    AttemptRow attempt = visit.attempt();
    UploadedFiles files = new UploadedFiles(visit.visit());
    visit.requireOwnForm();
    if (!visit.standing().takesWork() || !ProgramCredit.of(attempt.attempt()).isReplaceable()) {
      visit.visit().redirect(attempt.path(), "parts.program.not-replaced.warning");
      return;
    }
    SourceFile source =
        visit.isPost() && !visit.form().has(Guards.RESUMED) ? files.readSource() : null;
    if (source != null) {
      boolean done = programs.runs().replaceSource(visit.submission(), attempt.number(), source);
      visit
          .visit()
          .redirect(
              attempt.path(),
              done ? "parts.program.replaced" : "parts.program.not-replaced.warning");
      return;
    }
    Page page =
        Page.of(
            "part/program/replace",
            visit.messages().get("parts.program.replace"),
            new Replacing(attempt, files));
    visit.show(files.refused() ? page.withStatus(HttpStatus.UNPROCESSABLE_CONTENT) : page);
  }

  private void takeBack(PartVisit visit) {
    int number = visit.visit().pathNumber("attempt");
    boolean done =
        visit.standing().takesWork()
            && part.handIn().takeBack(visit.submission(), number, visit.form().text("fingerprint"));
    visit
        .visit()
        .redirect(
            visit.standing().pagePath(),
            done ? "parts.program.taken-back" : "parts.program.not-taken-back.warning");
  }
}
