package shiftlab.web.assignment;

import java.util.List;
import shiftlab.course.Lab;
import shiftlab.web.access.Guards;
import shiftlab.web.page.Route;
import shiftlab.web.page.Routes;

/** The instructor's page of an assignment, and its special terms. */
public final class AssignmentRoutes {
  private AssignmentRoutes() {}

  public static List<Route> routes(Lab lab, Guards guards) {
    AssignmentPage overview = new AssignmentPage(lab);
    return new Routes()
        .get("/assignments/{assignment}", guards.teaching(overview::show))
        .post("/assignments/{assignment}/release", guards.teaching(overview::release))
        .post("/assignments/{assignment}/delete", guards.teaching(overview::delete))
        .form(
            "/assignments/{assignment}/terms",
            guards.teaching((visit, at) -> TermsPage.answer(lab, visit, at)))
        .list();
  }
}
