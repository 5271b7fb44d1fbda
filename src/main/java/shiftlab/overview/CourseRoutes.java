package shiftlab.overview;

import java.util.List;
import shiftlab.account.Guards;
import shiftlab.app.Lab;
import shiftlab.http.Route;
import shiftlab.http.Routes;
import shiftlab.moodle.PlatformListPage;
import shiftlab.roster.CodePages;
import shiftlab.roster.GroupPage;
import shiftlab.roster.ImportPage;
import shiftlab.roster.MergePage;
import shiftlab.roster.StudentPages;

/** The instructor's pages of a course and its people. */
public final class CourseRoutes {
  private CourseRoutes() {}

  public static List<Route> routes(Lab lab, Guards guards) {
    CoursePages courses = new CoursePages(lab);
    StudentPages students = new StudentPages(lab, guards);
    CodePages codes = new CodePages(lab, guards);
    return new Routes()
        .get("/courses", guards.instructor(courses::list))
        .get(
            "/backup", guards.instructor((visit, asker) -> BackupPanel.download(lab, visit, asker)))
        .get("/guide", guards.instructor((visit, reader) -> GuidePage.show(visit)))
        .form("/new-course", guards.account(courses::create))
        .get(
            "/courses/{course}",
            guards.staff((visit, staff) -> CourseOverview.show(lab, visit, staff)))
        .form("/courses/{course}/settings", guards.staff(courses::settings))
        .form("/courses/{course}/copy", guards.withOwnAccount(guards.staff(courses::copy)))
        .post("/courses/{course}/invitations", guards.owner(courses::invite))
        .post(
            "/courses/{course}/staff/remove",
            guards.withOwnAccount(guards.staff(courses::removeColleague)))
        .get("/courses/{course}/students", guards.staff(students::list))
        .form("/courses/{course}/new-student", guards.staff(students::add))
        .form("/courses/{course}/students/{student}", guards.staff(students::edit))
        .post(
            "/courses/{course}/students/{student}/removal", guards.staff(students::removeOrRestore))
        .post("/courses/{course}/students/{student}/code", guards.staff(codes::replaceOne))
        .form(
            "/courses/{course}/students/{student}/merge", guards.staff(new MergePage(lab)::answer))
        .form("/courses/{course}/group", guards.staff(new GroupPage(lab)::answer))
        .form("/courses/{course}/import", guards.staff(new ImportPage(lab)::answer))
        .form("/courses/{course}/platform", guards.staff(new PlatformListPage(lab)::answer))
        .post("/courses/{course}/students/{student}/unlink", guards.staff(students::unlink))
        .get("/courses/{course}/codes", guards.staff(codes::show))
        .post("/courses/{course}/codes", guards.staff(codes::issue))
        .get("/courses/{course}/slips", guards.staff(codes::slips))
        .get("/courses/{course}/slips.csv", guards.staff(codes::file))
        .post("/courses/{course}/join-link", guards.staff(codes::openOrCloseJoinLink))
        .list();
  }
}
