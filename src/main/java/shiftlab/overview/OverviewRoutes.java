package shiftlab.overview;

import java.util.List;
import shiftlab.account.Guards;
import shiftlab.assignment.AssignmentGuards;
import shiftlab.http.Route;
import shiftlab.http.Routes;

/**
 * The addresses of an instructor's courses, and of the first pages of a course and of an
 * assignment.
 */
public final class OverviewRoutes {
  private OverviewRoutes() {}

  public static List<Route> routes(
      Guards guards,
      AssignmentGuards assignmentGuards,
      CourseListPage list,
      CourseForms forms,
      ArchivingPage archiving,
      CoursePage course,
      AssignmentPage assignment) {
    return new Routes()
        .get("/courses", guards.instructor(list::show))
        .get("/backup", guards.instructor(list::downloadBackup))
        .get("/guide", guards.instructor((visit, reader) -> GuidePage.show(visit)))
        .form("/new-course", guards.account(forms::create))
        .get("/courses/{course}", guards.staff(course::show))
        .form("/courses/{course}/settings", guards.staff(forms::settings))
        .form("/courses/{course}/archiving", guards.owner(archiving::answer))
        .form("/courses/{course}/copy", guards.withOwnAccount(guards.staff(forms::copy)))
        .get("/assignments/{assignment}", assignmentGuards.teaching(assignment::show))
        .list();
  }
}
