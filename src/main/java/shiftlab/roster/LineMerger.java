package shiftlab.roster;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Course;
import shiftlab.account.Identity;
import shiftlab.account.Instructor;
import shiftlab.account.Student;
import shiftlab.app.Lab;
import shiftlab.assignment.Allowance;
import shiftlab.assignment.Assignment;
import shiftlab.db.AutomaticCopy;
import shiftlab.db.Database;
import shiftlab.grade.Change;
import shiftlab.grade.Grade;
import shiftlab.grade.GradeMove;
import shiftlab.grade.Progress;
import shiftlab.part.WorkMerger;

/**
 * Makes one student of two lines of a course. The line that is in use stays, so that the student's
 * code, their next inputs and the drafts on their device go on working, and takes over the other's
 * work.
 */
public record LineMerger(Lab lab, Course course, Student kept, Student absorbed) {
  /** What each line has in an assignment, and what the two have together. */
  public record Outcome(
      Assignment assignment, Side kept, Side absorbed, Side merged, List<String> givingWay) {}

  /** A grade, with the attempts at all parts and the variant of the next one, if that is fixed. */
  public record Side(Grade grade, int attempts, Optional<Integer> variant) {}

  public static LineMerger of(Lab lab, Course course, Student one, Student other) {
    Comparator<Student> inUse =
        Comparator.comparing(Student::hasCode)
            .thenComparing(student -> !student.removed())
            .thenComparing(student -> WorkMerger.lastUse(lab.database(), student, null))
            .thenComparing(Student::id);
    return inUse.compare(one, other) > 0
        ? new LineMerger(lab, course, one, other)
        : new LineMerger(lab, course, other, one);
  }

  /**
   * A line from a list says more than one that a student typed in, and has the right group and
   * number.
   */
  public Identity proposal() {
    Set<Integer> launched = lab.students().fromPlatform(course.id());
    Comparator<Student> listed =
        Comparator.comparing((Student student) -> !student.removed())
            .thenComparing(student -> !launched.contains(student.id()))
            .thenComparing(
                student ->
                    !(student.identity().email() + student.identity().externalId()).isEmpty())
            .thenComparing(student -> student.name().length())
            .thenComparing(student -> -student.id());
    return listed.compare(kept, absorbed) > 0
        ? kept.identity().over(absorbed.identity())
        : absorbed.identity().over(kept.identity());
  }

  /** The assignments in which either line has anything, as merging would leave them. */
  public List<Outcome> preview(Identity line) {
    return lab.database().trial(() -> merge(line, null, ""));
  }

  /** Logs the merger in every assignment, with any grade that moves and whatever gives way. */
  public void apply(Identity line, Instructor author, String reason) {
    lab.backups()
        .undoably(
            AutomaticCopy.Kind.BEFORE_MERGER,
            lab.now(),
            () ->
                Stream.of(kept, absorbed)
                    .allMatch(one -> lab.students().find(course.id(), one.id()).isPresent()),
            () -> lab.database().change(() -> merge(line, author, reason)));
  }

  private List<Outcome> merge(Identity line, @Nullable Instructor author, String reason) {
    Database database = lab.database();
    List<Outcome> outcomes = new ArrayList<>();
    Student merged = kept.with(line);
    for (Assignment assignment : lab.assignments().of(course.id())) {
      Side ofKept = side(assignment, kept);
      Side ofAbsorbed = side(assignment, absorbed);
      List<Change> givingWay =
          new WorkMerger(database, assignment, kept, absorbed, reason).merge(lab.parts());
      Assignment after = withMergedTerms(assignment);
      Outcome outcome =
          new Outcome(
              assignment,
              ofKept,
              ofAbsorbed,
              side(after, merged),
              givingWay.stream().map(Change::subject).distinct().toList());
      if (author != null) {
        changes(outcome, givingWay, reason)
            .forEach(change -> lab.log().record(assignment, kept, author, change));
      }
      if (Progress.of(outcome.merged().grade()) != Progress.NOT_STARTED || !givingWay.isEmpty()) {
        outcomes.add(outcome);
      }
    }
    for (String table : List.of("session", "lti_student", "lti_score")) {
      database.update(
          "UPDATE " + table + " SET student_id = ? WHERE student_id = ?", kept.id(), absorbed.id());
    }
    for (String table : database.tablesWith("student_id")) {
      if (database.count("SELECT count(*) FROM " + table + " WHERE student_id = ?", absorbed.id())
          > 0) {
        throw new IllegalStateException("Merging would delete rows of " + table);
      }
    }
    lab.students().mergeOrigins(kept, absorbed);
    database.update("DELETE FROM student WHERE id = ?", absorbed.id());
    lab.students().update(kept, line);
    lab.students().setRemoved(kept, kept.removed() && absorbed.removed());
    return outcomes;
  }

  private Assignment withMergedTerms(Assignment assignment) {
    Allowance both =
        assignment.allowances().stream()
            .filter(
                terms ->
                    terms.studentId() != null && (terms.covers(kept) || terms.covers(absorbed)))
            .reduce(new Allowance(kept.id(), null, 0, 0), Allowance::atLeast);
    lab.assignments().allow(assignment, new Allowance(absorbed.id(), null, 0, 0));
    lab.assignments().allow(assignment, both);
    return assignment.with(both);
  }

  private List<Change> changes(Outcome outcome, List<Change> givingWay, String reason) {
    Grade merged = outcome.merged().grade();
    List<Change> changes = new ArrayList<>();
    changes.add(
        new Change(
            Change.Kind.MERGE,
            "",
            plain(kept) + " + " + plain(absorbed),
            plain(merged.student()),
            reason));
    changes.addAll(givingWay);
    Stream.of(outcome.kept(), outcome.absorbed())
        .filter(side -> side.grade().share() != null)
        .map(side -> new GradeMove(outcome.assignment(), side.grade(), merged))
        .filter(GradeMove::moves)
        .forEach(move -> changes.add(move.asChange(reason)));
    return changes;
  }

  private Side side(Assignment assignment, Student student) {
    Grade grade = lab.grades().of(assignment, student);
    return new Side(grade, grade.attemptCount(), lab.tasks().variant(assignment, student));
  }

  private static String plain(Student student) {
    Identity line = student.identity();
    return Stream.of(line.group(), "№" + line.number(), line.email(), line.externalId())
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(", ", line.name() + " (", ")"));
  }
}
