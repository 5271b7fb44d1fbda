package shiftlab.overview;

import io.javalin.http.HttpStatus;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Course;
import shiftlab.account.Courses;
import shiftlab.account.Instructor;
import shiftlab.account.Instructors;
import shiftlab.db.AutomaticCopy;
import shiftlab.db.Backups;
import shiftlab.db.StorageException;
import shiftlab.http.Page;
import shiftlab.http.Refusal;
import shiftlab.http.Visit;

/**
 * An instructor's courses. The site's first account also sees the backups, and no other may, since
 * a backup holds every course.
 */
public record CourseListPage(
    Instructors instructors, Courses courses, Backups backups, Clock clock) {
  private record View(
      List<Course> courses,
      List<Course> archived,
      Instructor instructor,
      @Nullable BackupPanel backups) {}

  private record BackupPanel(
      @Nullable ZonedDateTime lastMade,
      @Nullable String failure,
      int daysKept,
      Path place,
      List<UndoCopy> undoCopies,
      long undoDays) {}

  private record UndoCopy(AutomaticCopy.Kind kind, ZonedDateTime made, Path fileName) {}

  void show(Visit visit, Instructor instructor) {
    List<Course> taught = courses.taughtBy(instructor);
    ZoneId zone = taught.isEmpty() ? ZoneOffset.UTC : taught.get(0).zone();
    View view =
        new View(
            taught.stream().filter(course -> !course.archived()).toList(),
            taught.stream().filter(Course::archived).toList(),
            instructor,
            isFounder(instructor) ? backupPanel(zone) : null);
    visit.show(Page.of("overview/courses", visit.messages().get("site.nav.courses"), view));
  }

  private BackupPanel backupPanel(ZoneId zone) {
    return new BackupPanel(
        backups.lastMade().map(made -> made.atZone(zone)).orElse(null),
        backups.failure().orElse(null),
        Backups.DAYS_KEPT,
        backups.place(),
        backups.undoCopies().stream()
            .map(
                copy ->
                    new UndoCopy(copy.kind(), copy.made().atZone(zone), copy.file().getFileName()))
            .toList(),
        Backups.ERASED_WITHIN.toDays());
  }

  void downloadBackup(Visit visit, Instructor instructor) {
    if (!isFounder(instructor)) {
      throw new Refusal(HttpStatus.FORBIDDEN, "backup.not-yours");
    }
    visit.awaitTurnForHeavyWork();
    try {
      visit.download(
          "shiftlab-" + LocalDate.ofInstant(clock.instant(), ZoneOffset.UTC) + ".db",
          "application/vnd.sqlite3",
          backups.openFresh());
    } catch (StorageException e) {
      throw new Refusal(
          HttpStatus.SERVICE_UNAVAILABLE, "backup.not-made", String.valueOf(e.getMessage()));
    }
  }

  private boolean isFounder(Instructor instructor) {
    return instructors.founder().filter(first -> first.id() == instructor.id()).isPresent();
  }
}
