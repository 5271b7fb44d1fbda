package shiftlab.export;

import java.util.List;
import java.util.stream.Stream;
import shiftlab.account.Guards;
import shiftlab.account.Students;
import shiftlab.assignment.AssignmentGuards;
import shiftlab.assignment.Assignments;
import shiftlab.db.Database;
import shiftlab.http.Route;

/** The staff's pages for downloading grades, the journal and archives, and for erasing. */
public final class ExportRoutes {
  private ExportRoutes() {}

  public static List<Route> routes(
      Guards guards,
      AssignmentGuards staff,
      Export export,
      Students students,
      Assignments assignments,
      Erasure erasure) {
    Database database = export.database();
    return Stream.of(
            new ExportPage(export).routes(staff),
            new JournalPage(database, students, assignments, export.parts(), export.grades())
                .routes(guards),
            new ErasePages(guards, new Archive(database, students, assignments, export), erasure)
                .routes())
        .flatMap(List::stream)
        .toList();
  }
}
