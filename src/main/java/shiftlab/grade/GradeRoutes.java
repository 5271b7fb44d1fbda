package shiftlab.grade;

import java.util.List;
import shiftlab.assignment.AssignmentGuards;
import shiftlab.http.Route;
import shiftlab.http.Routes;

/** The staff's pages for overriding a grade and for reading the log. */
public final class GradeRoutes {
  private GradeRoutes() {}

  public static List<Route> routes(
      AssignmentGuards guards,
      Grades grades,
      Overrides overrides,
      Adjustments adjustments,
      ChangeLog log) {
    return new Routes()
        .form(
            "/assignments/{assignment}/students/{student}/override/{part}",
            guards.about(new OverridePage(grades, overrides, adjustments)::answer))
        .get("/assignments/{assignment}/log", guards.teaching(new LogPage(log)::show))
        .list();
  }
}
