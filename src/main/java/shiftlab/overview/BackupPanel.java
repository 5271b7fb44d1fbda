package shiftlab.overview;

import io.javalin.http.HttpStatus;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Course;
import shiftlab.account.Instructor;
import shiftlab.app.Lab;
import shiftlab.db.AutomaticCopy;
import shiftlab.db.Backups;
import shiftlab.db.StorageException;
import shiftlab.http.Messages;
import shiftlab.http.Refusal;
import shiftlab.http.Visit;

/** The backups, for the one account that may have them: a backup holds every course. */
record BackupPanel(
    @Nullable String lastMade,
    @Nullable String failure,
    int daysKept,
    String place,
    List<UndoCopy> undoCopies,
    long undoDays) {

  record UndoCopy(String occasion, String fileName) {}

  static @Nullable BackupPanel of(
      Lab lab, Visit visit, Instructor instructor, List<Course> taught) {
    if (!isFounder(lab, instructor)) {
      return null;
    }
    Backups backups = lab.backups();
    ZoneId zone = taught.isEmpty() ? ZoneOffset.UTC : taught.get(0).zone();
    return new BackupPanel(
        backups.lastMade().map(made -> visit.messages().time(made, zone)).orElse(null),
        backups.failure().orElse(null),
        Backups.DAYS_KEPT,
        backups.place().toString(),
        backups.undoCopies().stream().map(copy -> worded(copy, visit.messages(), zone)).toList(),
        Backups.ERASED_WITHIN.toDays());
  }

  private static UndoCopy worded(AutomaticCopy copy, Messages messages, ZoneId zone) {
    return new UndoCopy(
        messages.about("backup.undo", copy.kind(), messages.time(copy.made(), zone)),
        copy.file().getFileName().toString());
  }

  private static boolean isFounder(Lab lab, Instructor instructor) {
    return lab.instructors().founder().filter(first -> first.id() == instructor.id()).isPresent();
  }

  static void download(Lab lab, Visit visit, Instructor instructor) {
    if (!isFounder(lab, instructor)) {
      throw new Refusal(HttpStatus.FORBIDDEN, "backup.not-yours");
    }
    visit.awaitTurnForHeavyWork();
    try {
      visit.download(
          "shiftlab-" + LocalDate.ofInstant(lab.now(), ZoneOffset.UTC) + ".db",
          "application/vnd.sqlite3",
          lab.backups().openFresh());
    } catch (StorageException e) {
      throw new Refusal(
          HttpStatus.SERVICE_UNAVAILABLE, "backup.not-made", String.valueOf(e.getMessage()));
    }
  }
}
