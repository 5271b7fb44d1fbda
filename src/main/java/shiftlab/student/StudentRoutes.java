package shiftlab.student;

import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.function.BiConsumer;
import shiftlab.account.Guards;
import shiftlab.app.Lab;
import shiftlab.assignment.Studying;
import shiftlab.http.Refusal;
import shiftlab.http.Route;
import shiftlab.http.Routes;
import shiftlab.http.Visit;
import shiftlab.part.PartFlow;
import shiftlab.part.StudentGuard;
import shiftlab.part.worksheet.WorksheetForm;
import shiftlab.report.ReportPages;

/**
 * A signed-in student's pages, which show only their own work, and the staff's copy of their
 * report.
 */
public final class StudentRoutes {
  private StudentRoutes() {}

  public static List<Route> routes(Lab lab, Guards guards) {
    StudentHome pages = new StudentHome(lab);
    ReportPages reports = new ReportPages(lab);
    StudentGuard working = new StudentGuard(lab, guards);
    return new Routes()
        .get("/my", guards.student(pages::list))
        .get("/my/{assignment}", working.on(pages::assignment))
        .form(
            "/my/{assignment}/sheet",
            working.on(ifAsked((visit, at) -> sheet(lab, visit, at).answer())))
        .post(
            "/my/{assignment}/draft", working.on((visit, at) -> sheet(lab, visit, at).saveDraft()))
        .get("/my/{assignment}/stakes", working.on(pages::stakes))
        .get("/my/{assignment}/attempts/{attempt}", working.on(pages::attempt))
        .get("/my/{assignment}/solution", working.on(pages::solution))
        .get("/my/{assignment}/report", working.on(reports::own))
        .get("/assignments/{assignment}/students/{student}/report", guards.about(reports::marked))
        .list();
  }

  private static PartFlow sheet(Lab lab, Visit visit, Studying at) {
    at.requireOpened(visit.arrived(), visit.messages());
    return new PartFlow(visit, at, new WorksheetForm(lab, visit, at), at.path(), "my.warning");
  }

  private static BiConsumer<Visit, Studying> ifAsked(BiConsumer<Visit, Studying> worksheet) {
    return (visit, at) -> {
      if (!at.assignment().grading().hasWorksheet()) {
        throw new Refusal(HttpStatus.NOT_FOUND, "my.no-worksheet");
      }
      worksheet.accept(visit, at);
    };
  }
}
