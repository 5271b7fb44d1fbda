package shiftlab.gradebook;

import java.util.List;
import shiftlab.account.Guards;
import shiftlab.app.Lab;
import shiftlab.export.ExportPage;
import shiftlab.grade.LogPage;
import shiftlab.grade.OverridePage;
import shiftlab.http.Route;
import shiftlab.http.Routes;
import shiftlab.sets.SolutionPages;

/** The instructor's pages about an assignment's results, and the worked solutions. */
public final class GradebookRoutes {
  private static final String ASSIGNMENT = "/assignments/{assignment}";
  private static final String STUDENT = ASSIGNMENT + "/students/{student}";

  private GradebookRoutes() {}

  public static List<Route> routes(Lab lab, Guards guards) {
    SubmissionPage submission = new SubmissionPage(lab);
    ExportPage export = new ExportPage(lab);
    SolutionPages solutions = new SolutionPages(lab);
    return new Routes()
        .get(ASSIGNMENT + "/gradebook", guards.teaching(new GradebookPage(lab)::show))
        .form(STUDENT, guards.about(submission::answer))
        .get(STUDENT + "/solution", guards.about(submission::solution))
        .form(STUDENT + "/override/{part}", guards.about(new OverridePage(lab)::answer))
        .get(ASSIGNMENT + "/log", guards.teaching(new LogPage(lab)::show))
        .get(ASSIGNMENT + "/export", guards.teaching(export::show))
        .get(ASSIGNMENT + "/export/{format}", guards.teaching(export::download))
        .get(ASSIGNMENT + "/sources", guards.teaching(export::sources))
        .form(ASSIGNMENT + "/solutions", guards.teaching(solutions::ofAssignment))
        .form("/solutions", guards.instructor(solutions::ofHandout))
        .form("/solutions/own", guards.instructor(solutions::ofTypedTask))
        .list();
  }
}
