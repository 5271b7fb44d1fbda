package shiftlab.overview;

import io.javalin.http.HttpStatus;
import java.time.ZonedDateTime;
import java.util.List;
import shiftlab.account.Course;
import shiftlab.account.Courses;
import shiftlab.account.Staff;
import shiftlab.assignment.Assignments;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Refusal;
import shiftlab.http.Visit;

/**
 * Archives a course, or brings it back. Archiving changes no date and no grade: it only pauses the
 * assignments that are still running, which this page names first.
 */
public record ArchivingPage(Courses courses, Assignments assignments) {
  private record View(Staff staff, List<Running> running) {}

  private record Running(String title, ZonedDateTime until) {}

  void answer(Visit visit, Staff staff) {
    Course course = staff.course();
    if (visit.isPost()) {
      // The form says which it wants, so that a double click does not undo itself.
      String wanted = visit.form().text("archived");
      if (!wanted.matches("true|false")) {
        throw new Refusal(HttpStatus.BAD_REQUEST, "site.error.bad-request");
      }
      boolean archived = Boolean.parseBoolean(wanted);
      courses.setArchived(course, archived);
      visit.redirect(
          archived ? "/courses" : staff.path(),
          archived ? "course.archive.done" : "course.unarchive.done");
      return;
    }
    List<Running> running =
        assignments.of(course.id()).stream()
            .filter(one -> one.isRunning(visit.arrived()))
            .map(one -> new Running(one.title(), one.local(one.lastClosing())))
            .toList();
    Messages messages = visit.messages();
    String title = messages.get(course.archived() ? "course.unarchive" : "course.archive");
    visit.show(
        Page.of("overview/archiving", title, new View(staff, running))
            .under(staff.trail(messages)));
  }
}
