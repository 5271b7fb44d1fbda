package shiftlab.settings;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Instructor;
import shiftlab.account.Student;
import shiftlab.app.Lab;
import shiftlab.assignment.Allowance;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Schedule;
import shiftlab.assignment.Settings;
import shiftlab.attempt.Edit;
import shiftlab.attempt.Outcome;
import shiftlab.attempt.ServedTask;
import shiftlab.grade.Change;
import shiftlab.part.written.Question;
import shiftlab.sets.VariantChanges;

/** What an instructor changes in an assignment. Each change and its log are one transaction. */
public record AssignmentChanges(Lab lab, Assignment assignment, Instructor author) {
  /**
   * Saves the settings, and gives some students new tasks. {@code changes} tell the log how the
   * settings differ from the assignment's.
   */
  public void revise(
      Settings settings, List<Change> changes, Map<Student, ServedTask> tasks, String reason) {
    Assignment changed = assignment.with(settings);
    logged(
        null,
        changes,
        () -> {
          lab.assignments().update(changed, settings);
          noteIfSolutionsHide();
          give(tasks, reason);
        });
    lab.submissions().storeMarks(changed);
  }

  public void release(boolean released) {
    if (released != assignment.released()) {
      logged(
          null,
          List.of(showing(released)),
          () -> lab.assignments().setReleased(assignment, released));
    }
  }

  /** Gives special terms, and new tasks to some of those whom they cover. */
  public void allow(
      @Nullable Student student,
      Allowance old,
      Allowance next,
      Map<Student, ServedTask> tasks,
      String reason) {
    String group = Objects.requireNonNullElse(old.group(), "");
    List<Change> changes =
        List.of(
            new Change(
                Change.Kind.EXTRA_DAYS, group, "" + old.extraDays(), "" + next.extraDays(), reason),
            new Change(
                Change.Kind.EXTRA_ATTEMPTS,
                group,
                "" + old.extraAttempts(),
                "" + next.extraAttempts(),
                reason),
            new Change(Change.Kind.DATES, group, plain(old.dates()), plain(next.dates()), reason),
            new Change(
                Change.Kind.LATE_UNTIL,
                group,
                Objects.toString(old.lateUntil(), ""),
                Objects.toString(next.lateUntil(), ""),
                reason));
    logged(
        student,
        changes,
        () -> {
          lab.assignments().allow(assignment, next);
          noteIfSolutionsHide();
          give(tasks, reason);
        });
  }

  /** After the note on solutions, since the log's order tells who has seen their present task's. */
  public void give(Map<Student, ServedTask> tasks, String reason) {
    tasks.forEach(
        (whose, task) ->
            new VariantChanges(lab).replaceTask(assignment, whose, task, author, reason));
  }

  public void ask(List<Question> questions, List<Change> changes) {
    logged(
        null,
        changes,
        () -> questions.forEach(one -> lab.parts().questions().set(assignment, one)));
  }

  public Outcome enterPaper(Student student, Edit edit, Instant handedIn, String reason) {
    return lab.database()
        .write(
            () -> {
              Outcome outcome = lab.handIn().enterFromPaper(assignment, student, edit, handedIn);
              if (outcome.kind() == Outcome.Kind.ACCEPTED) {
                log(student, new Change(Change.Kind.PAPER, "", "", "" + outcome.attempt(), reason));
              }
              return outcome;
            });
  }

  /** What entering the sheet would come to. Nothing is stored. */
  public Outcome tryPaper(Student student, Edit edit, Instant handedIn) {
    return lab.database().trial(() -> enterPaper(student, edit, handedIn, ""));
  }

  /** Makes several changes as one. */
  public void together(Runnable changes) {
    lab.database().change(changes);
  }

  /** Does nothing unless the attempt is from paper and still stands. */
  public void withdrawPaper(Student student, int attempt, String reason) {
    lab.database()
        .change(
            () -> {
              if (lab.submissions().withdraw(assignment, student, attempt)) {
                log(student, new Change(Change.Kind.PAPER, "", "" + attempt, "", reason));
              }
            });
  }

  /** More time hides solutions that students have had. Only the log then knows that they had. */
  private void noteIfSolutionsHide() {
    if (assignment.showsSolutions(lab.now())
        && !lab.assignments().find(assignment.id()).orElseThrow().showsSolutions(lab.now())) {
      log(null, showing(false));
    }
  }

  private static String plain(@Nullable Schedule dates) {
    return dates == null ? "" : dates.opens() + " " + dates.due() + " " + dates.closes();
  }

  private static Change showing(boolean shown) {
    return new Change(Change.Kind.RELEASE, "", "" + !shown, "" + shown, "");
  }

  private void logged(@Nullable Student student, List<Change> changes, Runnable change) {
    lab.database()
        .change(
            () -> {
              changes.forEach(one -> log(student, one));
              change.run();
            });
  }

  private void log(@Nullable Student student, Change change) {
    if (!change.before().equals(change.after())) {
      lab.log().record(assignment, student, author, change);
    }
  }
}
