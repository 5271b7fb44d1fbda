package shiftlab.roster;

import java.time.Clock;
import java.util.List;
import shiftlab.account.AccessCodes;
import shiftlab.account.Courses;
import shiftlab.account.Guards;
import shiftlab.account.Students;
import shiftlab.assignment.Assignments;
import shiftlab.http.Route;
import shiftlab.http.Routes;
import shiftlab.security.Throttle;

/** The addresses of a course's list of students, their access codes and the join link. */
public final class RosterRoutes {
  private RosterRoutes() {}

  public static List<Route> routes(
      Guards guards,
      Courses courses,
      Students students,
      AccessCodes codes,
      Assignments assignments,
      RosterChanges changes,
      StudentMerger merger,
      Joining joining,
      Duplicates duplicates,
      PlatformUsers platform,
      Clock clock) {
    StudentPages pages = new StudentPages(guards, students, changes, duplicates, platform);
    CodePages codePages = new CodePages(guards, courses, students, codes, assignments);
    JoinPage join =
        new JoinPage(
            guards.signedIn(), courses, students, joining, duplicates, new Throttle(clock, 1_000));
    String course = "/courses/{course}";
    String student = course + "/students/{student}";
    return new Routes()
        .get(course + "/students", guards.staff(pages::list))
        .form(course + "/new-student", guards.staff(pages::add))
        .form(student, guards.staff(pages::edit))
        .post(student + "/removal", guards.staff(pages::removeOrRestore))
        .post(student + "/code", guards.staff(codePages::replaceOne))
        .form(student + "/merge", guards.staff(new MergePage(students, merger, platform)::answer))
        .form(course + "/group", guards.staff(new GroupPage(students, changes)::answer))
        .form(course + "/import", guards.staff(new ImportPage(students, changes, platform)::answer))
        .get(course + "/codes", guards.staff(codePages::show))
        .post(course + "/codes", guards.staff(codePages::issue))
        .get(course + "/slips", guards.staff(codePages::slips))
        .get(course + "/slips.csv", guards.staff(codePages::file))
        .post(course + "/join-link", guards.staff(codePages::openOrCloseJoinLink))
        .form("/join/{token}", join::answer)
        .list();
  }
}
