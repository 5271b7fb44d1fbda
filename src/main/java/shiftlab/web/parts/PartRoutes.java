package shiftlab.web.parts;

import java.util.List;
import java.util.function.Consumer;
import shiftlab.course.Lab;
import shiftlab.course.people.Student;
import shiftlab.web.access.Guards;
import shiftlab.web.access.Teaching;
import shiftlab.web.page.Route;
import shiftlab.web.page.Routes;
import shiftlab.web.page.Visit;

/** The pages of the parts beyond the worksheet, for students and for instructors. */
public final class PartRoutes {
  private static final String MINE = "/my/{assignment}/parts/{part}";
  private static final String STAFF = "/assignments/{assignment}";
  private static final String ATTEMPT = "/attempts/{attempt}";

  private final Lab lab;
  private final Guards guards;

  private interface AboutStudent {
    void handle(Visit visit, Teaching at, Student student);
  }

  private PartRoutes(Lab lab, Guards guards) {
    this.lab = lab;
    this.guards = guards;
  }

  public static List<Route> routes(Lab lab, Guards guards) {
    return new PartRoutes(lab, guards).list();
  }

  private List<Route> list() {
    AttemptPages attempts = new AttemptPages(lab);
    MarkingLists lists = new MarkingLists(lab);
    String ofStudent = STAFF + "/students/{student}/parts/{part}" + ATTEMPT;
    return new Routes()
        .form(MINE, mine(asked -> asked.flow().answer()))
        .post(MINE + "/draft", mine(asked -> asked.flow().saveDraft()))
        .get(MINE + "/input", mine(asked -> new UploadPage(asked).sendNextInput()))
        .get(MINE + ATTEMPT, mine(attempts::toStudent))
        .get(MINE + ATTEMPT + "/input", mine(attempts::inputToStudent))
        .get(ofStudent, about(attempts::toStaff))
        .get(ofStudent + "/input", about(attempts::inputToStaff))
        .get(STAFF + "/marking", guards.teaching(lists::overview))
        .get(STAFF + "/marking/{question}", guards.teaching(lists::answers))
        .form(
            STAFF + "/marking/{question}/students/{student}" + ATTEMPT,
            about(new MarkPage(lab)::answer))
        .form(STAFF + "/oral", guards.teaching(new OralPage(lab)::answer))
        .form(STAFF + "/questions", guards.teaching(new QuestionsPage(lab)::answer))
        .list();
  }

  private Consumer<Visit> mine(Consumer<PartVisit> handler) {
    return guards.studying((visit, at) -> handler.accept(PartVisit.of(lab, visit, at)));
  }

  private Consumer<Visit> about(AboutStudent handler) {
    return guards.teaching(
        (visit, at) -> handler.handle(visit, at, guards.studentIn(visit, at.course())));
  }
}
