package shiftlab.sets;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import shiftlab.account.Course;
import shiftlab.account.Instructor;
import shiftlab.account.Student;
import shiftlab.app.Lab;
import shiftlab.assignment.Assignment;
import shiftlab.attempt.ServedTask;
import shiftlab.grade.Change;
import shiftlab.grade.Grade;
import shiftlab.part.Disclosure;
import shiftlab.variant.Variant;
import shiftlab.variant.VariantSet;

/** The only ways in which a student's task changes once it is given. Each is logged. */
public record VariantChanges(Lab lab) {
  /**
   * Those who have their task but handed nothing in get it anew, under the settings as they are
   * now. Whoever had another variant than their list number gives keeps its number, if there is
   * one.
   */
  public void redeal(Assignment before, Assignment now, Instructor author, String reason) {
    ToIntFunction<Student> usual = lab.dealer().numbers(before);
    ToIntFunction<Student> next = lab.dealer().numbers(now);
    redeal(
        now,
        author,
        reason,
        grade -> true,
        grade ->
            grade.variant() == usual.applyAsInt(grade.student())
                ? next.applyAsInt(grade.student())
                : grade.variant());
  }

  /** The assignments that take their tasks from a course's own set. */
  public List<Assignment> using(Course course, KnownSet set) {
    return lab.assignments().of(course.id()).stream()
        .filter(assignment -> assignment.settings().tasks().setId().equals(set.id()))
        .toList();
  }

  /**
   * Changes a set's variants. Students keep the tasks that they have, unless {@code redeal} asks
   * otherwise for those who handed nothing in. Returns false, and does nothing, if someone else has
   * changed the set since it was read.
   */
  public boolean revise(
      Course course,
      KnownSet set,
      VariantSet next,
      boolean redeal,
      Instructor author,
      String reason) {
    SortedMap<Integer, Change> changes = changes(set.content(), next, reason);
    boolean done =
        lab.database()
            .write(
                () -> {
                  if (!lab.sets().replace(set, next)) {
                    return false;
                  }
                  for (Assignment assignment : using(course, set)) {
                    changes
                        .values()
                        .forEach(change -> lab.log().record(assignment, null, author, change));
                  }
                  return true;
                });
    if (done && redeal) {
      for (Assignment assignment : using(course, set)) {
        redeal(
            assignment,
            author,
            reason,
            grade -> changes.containsKey(grade.variant()),
            Grade::variant);
      }
    }
    return done;
  }

  /** One transaction a student, so that a large class does not keep others from saving. */
  private void redeal(
      Assignment assignment,
      Instructor author,
      String reason,
      Predicate<Grade> concerned,
      ToIntFunction<Grade> number) {
    for (Grade grade : lab.grades().of(assignment)) {
      Student student = grade.student();
      if (grade.opened() && hasHandedNothingIn(assignment, student) && concerned.test(grade)) {
        ServedTask task =
            lab.dealer()
                .deal(assignment, student, number.applyAsInt(grade))
                .orElseGet(() -> inPlaceOfMissing(assignment, grade));
        lab.database()
            .change(
                () -> {
                  if (hasHandedNothingIn(assignment, student)) {
                    replaceTask(assignment, student, task, author, reason);
                  }
                });
      }
    }
  }

  /** A number beyond the set may be that of an unseen task, given because the set's were seen. */
  private ServedTask inPlaceOfMissing(Assignment assignment, Grade grade) {
    return Disclosure.hasBegun(lab, assignment)
        ? lab.dealer().dealUnseen(assignment, grade.student(), grade.variant() - 1)
        : lab.dealer().deal(assignment, grade.student());
  }

  private boolean hasHandedNothingIn(Assignment assignment, Student student) {
    return lab.submissions().attempts(assignment, student).isEmpty()
        && lab.parts().work(assignment, student).attempts().isEmpty();
  }

  public void replaceTask(
      Assignment assignment, Student student, ServedTask task, Instructor author, String reason) {
    ServedTask old = lab.works().taskOf(assignment, student);
    if (!old.equals(task)) {
      lab.works().give(assignment, student, task);
      lab.log()
          .record(
              assignment,
              student,
              author,
              new Change(
                  Change.Kind.VARIANT,
                  "",
                  String.valueOf(old.variant()),
                  String.valueOf(task.variant()),
                  reason));
    }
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
        .map(Variant::task)
        .map(
            task ->
                number
                    + ": T = "
                    + task.text()
                    + ", P = "
                    + task.pattern()
                    + ", q = "
                    + task.prime())
        .orElse("");
  }
}
