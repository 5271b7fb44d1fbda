package shiftlab.part;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.app.Lab;
import shiftlab.assignment.Assignment;
import shiftlab.grade.Grade;
import shiftlab.marking.FeedbackLevel;
import shiftlab.search.Task;

/**
 * How much a reader may be told of a part. {@code solution} covers worked solutions and model
 * answers, and {@code unanswered} the right values that a further attempt could still use.
 */
public record Disclosure(FeedbackLevel level, boolean solution, boolean unanswered) {
  public static final Disclosure ALL = new Disclosure(FeedbackLevel.FULL, true, true);

  /** A null part is the worksheet. {@code mayHandIn} is about that part. */
  public static Disclosure toStudent(
      Lab lab, Assignment assignment, @Nullable FurtherPart part, Task task, boolean mayHandIn) {
    FeedbackLevel level = assignment.settings().rules().feedback();
    boolean solution = assignment.showsSolutions(lab.now());
    boolean unanswered = level == FeedbackLevel.FULL && !mayHandIn;
    // Other assignments are asked only if there is something to hold back.
    if ((!solution && !unanswered) || holdOn(lab, assignment, part, task).isPresent()) {
      return new Disclosure(level, false, false);
    }
    return solution ? ALL : new Disclosure(level, false, true);
  }

  /** What keeps the solution of this part back, whatever the assignment's own settings say. */
  public static Optional<Holds.Hold> holdOn(
      Lab lab, Assignment assignment, @Nullable FurtherPart part, Task task) {
    return Holds.longest(
        others(lab, assignment).filter(other -> gradesToo(lab, other, part, List.of(task))));
  }

  /** The same for the further parts together. */
  public static Optional<Holds.Hold> holdOnParts(Lab lab, Assignment assignment, Task task) {
    return Holds.longest(
        others(lab, assignment)
            .filter(other -> gradesAPart(lab, other, assignment, List.of(task))));
  }

  /** For staff: the assignments for whose sake this one's solutions wait, at least in part. */
  public static List<Assignment> heldBy(Lab lab, Assignment assignment) {
    List<Task> tasks = new ArrayList<>(lab.works().tasks(assignment));
    lab.sets()
        .find(assignment.settings().tasks().setId())
        .ifPresent(set -> set.variants().forEach(variant -> tasks.add(variant.task())));
    return others(lab, assignment)
        .filter(
            other ->
                (assignment.grading().hasWorksheet() && gradesToo(lab, other, null, tasks))
                    || gradesAPart(lab, other, assignment, tasks))
        .toList();
  }

  /** Whether any student has had the chance to read right values. */
  public static boolean hasBegun(Lab lab, Assignment assignment) {
    return assignment.showsSolutions(lab.now())
        || lab.log().solutionsWereShown(assignment, null)
        || (assignment.settings().rules().feedback() == FeedbackLevel.FULL
            && !lab.submissions().authors(assignment).isEmpty());
  }

  /** Whether the student has had the chance to read the right values of their present task. */
  public static boolean hasReached(Lab lab, Assignment assignment, Grade grade) {
    Student student = grade.student();
    boolean spent =
        !grade.attempts().isEmpty()
            && (grade.attempts().size() >= assignment.attemptsFor(student)
                || !assignment.scheduleFor(student).at(lab.now()).takesWork());
    return assignment.showsSolutions(lab.now())
        || (spent && assignment.settings().rules().feedback() == FeedbackLevel.FULL)
        || lab.log().solutionsWereShown(assignment, student);
  }

  private static Stream<Assignment> others(Lab lab, Assignment assignment) {
    return new Holds(lab).graders(other -> other.id() != assignment.id());
  }

  private static boolean gradesAPart(Lab lab, Assignment other, Assignment own, List<Task> tasks) {
    return own.grading().furtherParts().stream()
        .anyMatch(part -> gradesToo(lab, other, part, tasks));
  }

  /** The program and the defence have no solution to show. */
  private static boolean gradesToo(
      Lab lab, Assignment other, @Nullable FurtherPart part, List<Task> tasks) {
    return (part == null || part == FurtherPart.COMPARISON)
        ? tasks.stream().anyMatch(task -> new Holds(lab).grades(other, task))
        : part != FurtherPart.PROGRAM && part != FurtherPart.DEFENCE && other.grading().asks(part);
  }
}
