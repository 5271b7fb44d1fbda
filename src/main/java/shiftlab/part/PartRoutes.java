package shiftlab.part;

import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import shiftlab.account.Guards;
import shiftlab.app.Lab;
import shiftlab.http.Route;
import shiftlab.http.Routes;
import shiftlab.http.Visit;
import shiftlab.part.defence.DefenceDoor;
import shiftlab.part.program.UploadForm;
import shiftlab.part.written.MarkPage;
import shiftlab.part.written.MarkingLists;
import shiftlab.part.written.OralPage;
import shiftlab.part.written.QuestionsPage;

/** The pages of the parts beyond the worksheet, for students and for instructors. */
public final class PartRoutes {
  private static final String MINE = "/my/{assignment}/parts/{part}";
  private static final String STAFF = "/assignments/{assignment}";
  private static final String ATTEMPT = "/attempts/{attempt}";

  private PartRoutes() {}

  public static List<Route> routes(Lab lab, Guards guards) {
    StudentGuard working = new StudentGuard(lab, guards);
    Function<Consumer<PartVisit>, Consumer<Visit>> mine =
        handler -> working.on((visit, at) -> handler.accept(PartVisit.of(lab, visit, at)));
    Function<Consumer<PartVisit>, Consumer<Visit>> theirs =
        handler ->
            guards.about(
                (visit, at, student) -> handler.accept(PartVisit.byStaff(lab, visit, at, student)));
    Consumer<PartVisit> usedInput = asked -> new UploadForm(asked).sendUsedInput();
    MarkingLists lists = new MarkingLists(lab);
    DefenceDoor door = new DefenceDoor(lab);
    String ofStudent = STAFF + "/students/{student}/parts/{part}" + ATTEMPT;
    return new Routes()
        .form("/my/{assignment}/parts/defence/begin", working.on(door::answer))
        .get("/my/{assignment}/parts/defence/state", working.on(door::state))
        .form(MINE, mine.apply(asked -> asked.flow().answer()))
        .post(MINE + "/draft", mine.apply(asked -> asked.flow().saveDraft()))
        .get(
            MINE + "/stakes",
            mine.apply(asked -> asked.visit().json(HttpStatus.OK, asked.standing().stakes())))
        .get(MINE + "/input", mine.apply(asked -> new UploadForm(asked).sendNextInput()))
        .get(MINE + ATTEMPT, mine.apply(AttemptPage::show))
        .get(MINE + ATTEMPT + "/input", mine.apply(usedInput))
        .get(ofStudent, theirs.apply(AttemptPage::show))
        .get(ofStudent + "/input", theirs.apply(usedInput))
        .get(STAFF + "/marking", guards.teaching(lists::overview))
        .get(STAFF + "/marking/{question}", guards.teaching(lists::answers))
        .form(
            STAFF + "/marking/{question}/students/{student}" + ATTEMPT,
            guards.about(new MarkPage(lab)::answer))
        .form(STAFF + "/oral", guards.teaching(new OralPage(lab)::answer))
        .form(STAFF + "/questions", guards.teaching(new QuestionsPage(lab)::answer))
        .list();
  }
}
