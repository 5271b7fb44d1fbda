package shiftlab.sets;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import shiftlab.account.Course;
import shiftlab.account.Instructor;
import shiftlab.account.Staff;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Assignments;
import shiftlab.assignment.Teaching;
import shiftlab.attempt.ServedTask;
import shiftlab.attempt.TaskDealer;
import shiftlab.db.Database;
import shiftlab.grade.Change;
import shiftlab.grade.ChangeLog;
import shiftlab.grade.Grade;
import shiftlab.grade.Grades;
import shiftlab.part.NewTasks;
import shiftlab.part.SeenSolutions;
import shiftlab.variant.Variant;
import shiftlab.variant.VariantRow;
import shiftlab.variant.VariantSet;

/**
 * Changes a set's variants, and deals tasks anew after a set or an assignment has changed. Each
 * change is logged.
 */
public record VariantChanges(
    Database database,
    VariantSets sets,
    Assignments assignments,
    Grades grades,
    SeenSolutions seen,
    TaskDealer dealer,
    NewTasks newTasks,
    ChangeLog log) {
  /**
   * Deals a new task, under the new settings, to each student who has a task but has handed nothing
   * in. A student whose variant was chosen by hand keeps its number, if the set has it.
   */
  public void redeal(Assignment before, Assignment after, Instructor author, String reason) {
    ToIntFunction<Student> usual = dealer.numbers(before);
    ToIntFunction<Student> next = dealer.numbers(after);
    for (Grade grade : grades.of(after)) {
      boolean byHand = grade.variant() != usual.applyAsInt(grade.student());
      int number = byHand ? grade.variant() : next.applyAsInt(grade.student());
      redeal(new Teaching(author, after), grade, number, reason);
    }
  }

  /** The assignments that take their tasks from a course's own set. */
  List<Assignment> using(Course course, KnownSet set) {
    return assignments.of(course.id()).stream()
        .filter(assignment -> assignment.settings().tasks().setId().equals(set.id()))
        .toList();
  }

  /**
   * Changes a set's variants. Students keep the tasks that they have, unless {@code redeal} asks
   * otherwise for those who handed nothing in. Returns false, and does nothing, if someone else has
   * changed the set since it was read.
   */
  boolean revise(Staff staff, KnownSet set, VariantSet next, boolean redeal, String reason) {
    Instructor author = staff.instructor();
    SortedMap<Integer, Change> changes = changes(set.content(), next, reason);
    boolean done =
        database.write(
            () -> {
              if (!sets.replace(set, next)) {
                return false;
              }
              for (Assignment assignment : using(staff.course(), set)) {
                changes.values().forEach(change -> log.record(assignment, null, author, change));
              }
              return true;
            });
    if (done && redeal) {
      for (Assignment assignment : using(staff.course(), set)) {
        grades.of(assignment).stream()
            .filter(grade -> changes.containsKey(grade.variant()))
            .forEach(
                grade -> redeal(new Teaching(author, assignment), grade, grade.variant(), reason));
      }
    }
    return done;
  }

  /**
   * Only a student who has a task and no attempt gets the variant. Each has a transaction of their
   * own, so that a large class does not keep others from saving.
   */
  private void redeal(Teaching at, Grade grade, int number, String reason) {
    if (!grade.opened() || grade.attemptCount() > 0) {
      return;
    }
    Assignment assignment = at.assignment();
    Student student = grade.student();
    ServedTask task =
        dealer
            .deal(assignment, student, number)
            .orElseGet(() -> inPlaceOfMissing(assignment, grade));
    database.change(
        () -> {
          if (grades.of(assignment, student).attemptCount() == 0) {
            newTasks.give(at, Map.of(student, task), reason);
          }
        });
  }

  /**
   * For a student whose variant number the set does not have. If the set's solutions have been
   * seen, the new task must be an unseen one.
   */
  private ServedTask inPlaceOfMissing(Assignment assignment, Grade grade) {
    return seen.byAnyone(assignment)
        ? dealer.dealUnseen(assignment, grade.student(), grade.variant() - 1)
        : dealer.deal(assignment, grade.student());
  }

  private static SortedMap<Integer, Change> changes(
      VariantSet before, VariantSet after, String reason) {
    SortedMap<Integer, Change> changes = new TreeMap<>();
    for (Variant variant :
        Stream.concat(before.variants().stream(), after.variants().stream()).toList()) {
      int number = variant.number();
      if (!before.find(number).equals(after.find(number))) {
        changes.put(
            number,
            new Change(
                Change.Kind.SETTING, "set", line(before, number), line(after, number), reason));
      }
    }
    return changes;
  }

  private static String line(VariantSet set, int number) {
    return set.find(number)
        .map(VariantRow::of)
        .map(
            row ->
                "%s: T = %s, P = %s, q = %s"
                    .formatted(row.number(), row.text(), row.pattern(), row.prime()))
        .orElse("");
  }
}
