package shiftlab.part;

import io.javalin.http.HttpStatus;
import java.util.ArrayList;
import java.util.List;
import shiftlab.http.Route;
import shiftlab.http.Routes;

/** The lists under Marking, the routes that every part has, and each part's own. */
public final class PartRoutes {
  /**
   * The path of a student's assignment for that student, and below it for staff. A part's paths lie
   * under these.
   */
  public static final String OWN = "/my/{assignment}";

  public static final String BY_STAFF = "/assignments/{assignment}/students/{student}";
  public static final String ATTEMPT = "/attempts/{attempt}";

  private PartRoutes() {}

  public static List<Route> routes(PartVisits visits) {
    List<Route> all =
        new ArrayList<>(new MarkingPages(visits.parts(), visits.grades()).routes(visits.staff()));
    for (Part part : visits.parts().all()) {
      String path = part.path(OWN);
      Routes routes =
          new Routes()
              .form(part.pagePath(OWN), visits.own(part, visit -> new PartFlow(visit).answer()))
              .post(path + "/draft", visits.own(part, visit -> new PartFlow(visit).saveDraft()))
              .get(
                  path + "/stakes",
                  visits.own(
                      part, visit -> visit.visit().json(HttpStatus.OK, visit.standing().stakes())))
              .get(path + ATTEMPT, visits.own(part, part::showAttempt));
      // Staff read the main part's attempts on the student's page itself.
      if (!part.equals(visits.parts().main())) {
        routes.get(part.path(BY_STAFF) + ATTEMPT, visits.byStaff(part, part::showAttempt));
      }
      all.addAll(routes.list());
      all.addAll(part.routes(visits));
    }
    return all;
  }
}
