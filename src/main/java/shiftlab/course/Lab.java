package shiftlab.course;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import shiftlab.course.assignment.Assignments;
import shiftlab.course.assignment.VariantSets;
import shiftlab.course.grade.ChangeLog;
import shiftlab.course.grade.Grades;
import shiftlab.course.grade.Overrides;
import shiftlab.course.part.FurtherParts;
import shiftlab.course.people.AccessCodes;
import shiftlab.course.people.Courses;
import shiftlab.course.people.Instructors;
import shiftlab.course.people.Sessions;
import shiftlab.course.people.Students;
import shiftlab.course.signal.Signals;
import shiftlab.course.store.Backups;
import shiftlab.course.store.DataFolder;
import shiftlab.course.store.Database;
import shiftlab.course.store.StorageException;
import shiftlab.course.work.HandIn;
import shiftlab.course.work.Submissions;
import shiftlab.course.work.TaskDealer;
import shiftlab.course.work.Works;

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
    Works works,
    Submissions submissions,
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
    Works works = new Works(database, dealer);
    Submissions submissions = new Submissions(database);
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
