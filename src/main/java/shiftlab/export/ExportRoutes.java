package shiftlab.export;

import java.util.List;
import shiftlab.account.Guards;
import shiftlab.account.Students;
import shiftlab.assignment.AssignmentGuards;
import shiftlab.assignment.Assignments;
import shiftlab.db.Database;
import shiftlab.grade.Grades;
import shiftlab.http.Route;
import shiftlab.http.Routes;
import shiftlab.part.Parts;

/** The staff's pages for downloading grades, the journal and archives, and for erasing. */
public final class ExportRoutes {
  private static final String ASSIGNMENT = "/assignments/{assignment}";
  private static final String COURSE = "/courses/{course}";
  private static final String STUDENT = COURSE + "/students/{student}";

  private ExportRoutes() {}

  public static List<Route> routes(
      Guards guards,
      AssignmentGuards staff,
      Database database,
      Students students,
      Assignments assignments,
      Parts parts,
      Grades grades,
      Export export,
      Erasure erasure) {
    ExportPage files = new ExportPage(grades, export);
    JournalPage journal = new JournalPage(database, students, assignments, parts, grades);
    ErasePages erase = new ErasePages(guards, new Archive(database, assignments, export), erasure);
    Routes routes =
        new Routes()
            .get(ASSIGNMENT + "/export", staff.teaching(files::show))
            .get(ASSIGNMENT + "/export/{format}", staff.teaching(files::download))
            .get(ASSIGNMENT + "/sources", staff.teaching(files::sources))
            .get(COURSE + "/archive", guards.staff(erase::courseArchive))
            .form(COURSE + "/erase", guards.owner(erase::eraseCourse))
            .get(STUDENT + "/archive", guards.staff(erase::studentArchive))
            .form(STUDENT + "/erase", guards.staff(erase::eraseStudent))
            .get(COURSE + "/journal", guards.staff(journal::show));
    for (ExportFormat format : JournalPage.FORMATS) {
      routes.get(
          COURSE + "/journal/" + format.id(),
          guards.staff((visit, at) -> journal.download(visit, at, format)));
    }
    return routes.list();
  }
}
