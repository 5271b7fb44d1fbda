package shiftlab.app;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import shiftlab.account.AccessCodes;
import shiftlab.account.Courses;
import shiftlab.account.Instructors;
import shiftlab.account.Sessions;
import shiftlab.account.Students;
import shiftlab.assignment.Assignments;
import shiftlab.attempt.StudentTasks;
import shiftlab.attempt.TaskDealer;
import shiftlab.db.Backups;
import shiftlab.db.DataFolder;
import shiftlab.db.Database;
import shiftlab.db.StorageException;
import shiftlab.grade.ChangeLog;
import shiftlab.grade.Grades;
import shiftlab.grade.Overrides;
import shiftlab.part.FurtherParts;
import shiftlab.part.HandIn;
import shiftlab.part.worksheet.HandedInSheets;
import shiftlab.sets.VariantSets;
import shiftlab.signal.Signals;

/** Everything that is stored, wired together over one database. */
public record Lab(
    DataFolder folder,
    Database database,
    Clock clock,
    Instructors instructors,
    Sessions sessions,
    Courses courses,
    Students students,
    AccessCodes codes,
    VariantSets sets,
    Assignments assignments,
    TaskDealer dealer,
    StudentTasks works,
    HandedInSheets submissions,
    HandIn handIn,
    FurtherParts parts,
    Overrides overrides,
    Grades grades,
    ChangeLog log,
    Signals signals)
    implements AutoCloseable {

  private static final Logger LOG = LoggerFactory.getLogger(Lab.class);

  public static Lab open(DataFolder folder, Clock clock) {
    Database database = folder.open();
    Courses courses = new Courses(database, clock);
    Students students = new Students(database);
    VariantSets sets = new VariantSets(database);
    TaskDealer dealer = new TaskDealer(sets);
    StudentTasks works = new StudentTasks(database, dealer);
    HandedInSheets submissions = new HandedInSheets(database);
    Overrides overrides = new Overrides(database);
    FurtherParts parts = FurtherParts.over(database, works, submissions, clock);
    Assignments assignments = new Assignments(database, courses);
    try {
      assignments.all().forEach(submissions::storeMarks);
    } catch (StorageException e) {
      LOG.warn(
          "{}. Marks from an earlier version are worked out as they are read.", e.getMessage());
    }
    Grades grades = new Grades(database, students, dealer, works, submissions, overrides, parts);
    return new Lab(
        folder,
        database,
        clock,
        new Instructors(database),
        new Sessions(database, clock),
        courses,
        students,
        new AccessCodes(database, students),
        sets,
        assignments,
        dealer,
        works,
        submissions,
        new HandIn(database, works, submissions, clock),
        parts,
        overrides,
        grades,
        new ChangeLog(database, clock),
        new Signals(database, students, works, submissions, parts, grades));
  }

  public Instant now() {
    return clock.instant();
  }

  /** Why work cannot be saved just now, if it cannot. */
  public Optional<String> trouble() {
    return database.trouble();
  }

  public Backups backups() {
    return database.backups();
  }

  /** Writes a file from the data as it stands at one moment. Nothing can be changed in it. */
  public void export(Exporting file) throws IOException {
    try {
      database.snapshot(
          () -> {
            try {
              file.write();
              return true;
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          });
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** The writing of a file. */
  public interface Exporting {
    void write() throws IOException;
  }

  @Override
  public void close() {
    database.close();
  }
}
