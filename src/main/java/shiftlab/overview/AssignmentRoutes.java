package shiftlab.overview;

import java.util.List;
import shiftlab.account.Guards;
import shiftlab.app.Lab;
import shiftlab.http.Route;
import shiftlab.http.Routes;
import shiftlab.settings.TermsPage;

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
