package shiftlab.settings;

import java.time.Clock;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.assignment.Allowance;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Assignments;
import shiftlab.assignment.Schedule;
import shiftlab.assignment.Settings;
import shiftlab.assignment.Teaching;
import shiftlab.attempt.ServedTask;
import shiftlab.db.Database;
import shiftlab.grade.Change;
import shiftlab.grade.ChangeLog;
import shiftlab.part.NewTasks;
import shiftlab.part.Parts;

/**
 * Stores an instructor's changes to an assignment. Each change is one transaction, together with
 * its entries in the log.
 */
public record AssignmentChanges(
    Database database,
    Assignments assignments,
    Parts parts,
    NewTasks newTasks,
    ChangeLog log,
    Clock clock) {

  /**
   * Saves the settings, and gives some students new tasks. {@code changes} tell the log how the
   * settings differ from the assignment's.
   */
  void revise(
      Teaching at,
      Settings settings,
      List<Change> changes,
      Map<Student, ServedTask> tasks,
      String reason) {
    database.change(
        () -> {
          changes.forEach(change -> log(at, null, change));
          assignments.update(at.assignment(), settings);
          giveTasks(at, tasks, reason);
        });
    refreshParts(at);
  }

  /** Shows or hides the solutions. */
  void release(Teaching at, boolean released) {
    if (released != at.assignment().released()) {
      database.change(
          () -> {
            log(at, null, showing(released));
            assignments.setReleased(at.assignment(), released);
          });
    }
  }

  /**
   * Gives special terms to a student, or for null to a group, and new tasks to some of those whom
   * they cover.
   */
  void allow(
      Teaching at,
      @Nullable Student student,
      Allowance old,
      Allowance next,
      Map<Student, ServedTask> tasks,
      String reason) {
    String group = Objects.requireNonNullElse(old.group(), "");
    Map<Change.Kind, String> before = logged(old);
    database.change(
        () -> {
          logged(next)
              .forEach(
                  (kind, after) ->
                      log(
                          at,
                          student,
                          new Change(kind, group, before.getOrDefault(kind, ""), after, reason)));
          assignments.allow(at.assignment(), next);
          giveTasks(at, tasks, reason);
        });
    refreshParts(at);
  }

  private void refreshParts(Teaching at) {
    Assignment changed = assignments.find(at.assignment().id()).orElseThrow();
    parts.all().forEach(part -> part.refresh(changed));
  }

  /**
   * Gives the new tasks. More time can hide solutions that were on show, and the log must remember
   * that they were. That entry comes first, because the order of the log tells who has seen the
   * solution of their present task.
   */
  private void giveTasks(Teaching at, Map<Student, ServedTask> tasks, String reason) {
    Instant now = clock.instant();
    if (at.assignment().showsSolutions(now)
        && !assignments.find(at.assignment().id()).orElseThrow().showsSolutions(now)) {
      log(at, null, showing(false));
    }
    newTasks.give(at, tasks, reason);
  }

  /** Special terms as the log holds them. */
  private static Map<Change.Kind, String> logged(Allowance terms) {
    Schedule dates = terms.dates();
    Map<Change.Kind, String> values = new LinkedHashMap<>();
    values.put(Change.Kind.EXTRA_DAYS, String.valueOf(terms.extraDays()));
    values.put(Change.Kind.EXTRA_ATTEMPTS, String.valueOf(terms.extraAttempts()));
    values.put(
        Change.Kind.DATES,
        dates == null ? "" : dates.opens() + " " + dates.due() + " " + dates.closes());
    values.put(Change.Kind.LATE_UNTIL, Objects.toString(terms.lateUntil(), ""));
    values.put(Change.Kind.EXCUSED, String.valueOf(terms.excused()));
    return values;
  }

  private static Change showing(boolean shown) {
    return new Change(Change.Kind.RELEASE, "", "" + !shown, "" + shown, "");
  }

  private void log(Teaching at, @Nullable Student student, Change change) {
    if (!change.before().equals(change.after())) {
      log.record(at.assignment(), student, at.instructor(), change);
    }
  }
}
