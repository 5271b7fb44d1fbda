package shiftlab.gradebook;

import java.util.List;
import shiftlab.assignment.AssignmentGuards;
import shiftlab.grade.Adjustments;
import shiftlab.grade.ChangeLog;
import shiftlab.grade.Grades;
import shiftlab.grade.Overrides;
import shiftlab.http.Route;
import shiftlab.http.Routes;
import shiftlab.part.PartRoutes;
import shiftlab.part.PartVisits;
import shiftlab.part.Parts;
import shiftlab.signal.Signals;

/** The addresses of the gradebook and of a student's page in it. */
public final class GradebookRoutes {
  private GradebookRoutes() {}

  public static List<Route> routes(
      AssignmentGuards staff,
      PartVisits visits,
      Parts parts,
      Grades grades,
      Overrides overrides,
      Adjustments adjustments,
      ChangeLog log,
      Signals signals) {
    GradebookPage gradebook = new GradebookPage(grades, parts, signals);
    SubmissionPage submission =
        new SubmissionPage(grades, parts, overrides, adjustments, log, signals);
    return new Routes()
        .get("/assignments/{assignment}/gradebook", staff.teaching(gradebook::show))
        .form(PartRoutes.BY_STAFF, visits.byStaff(parts.main(), submission::answer))
        .list();
  }
}
