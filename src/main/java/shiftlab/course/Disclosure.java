package shiftlab.course;

import java.time.Instant;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shiftlab.course.assignment.Assignment;
import shiftlab.course.assignment.FurtherPart;
import shiftlab.course.assignment.Grading;
import shiftlab.course.grade.Grade;
import shiftlab.course.people.Student;
import shiftlab.marking.FeedbackLevel;
import shiftlab.search.Task;
import shiftlab.variant.Variant;
import shiftlab.variant.VariantSet;

/**
 * How much a reader may be told of a part. {@code solution} covers worked solutions and model
 * answers, and {@code unanswered} the right values that a further attempt could still use.
 */
public record Disclosure(FeedbackLevel level, boolean solution, boolean unanswered) {
  public static final Disclosure ALL = new Disclosure(FeedbackLevel.FULL, true, true);

  /** A null part is the worksheet. {@code mayHandIn} is about that part. */
  public static Disclosure toStudent(
      Lab lab,
      Assignment assignment,
      Student student,
      @Nullable FurtherPart part,
      Task task,
      boolean mayHandIn) {
    // A classmate's task counts too, since students pass solutions on.
    Predicate<Assignment> sameSearch =
        other ->
            lab.dealer().deals(other, task)
                || new Variant(1, task).searchesAs(lab.works().taskOf(other, student).task());
    boolean resit = resits(lab, assignment).anyMatch(other -> gradesToo(other, part, sameSearch));
    if (!resit && assignment.showsSolutions(lab.now())) {
      return ALL;
    }
    FeedbackLevel level = assignment.settings().rules().feedback();
    return new Disclosure(level, false, level == FeedbackLevel.FULL && !mayHandIn && !resit);
  }

  /** The course's other assignments that may still take work, and keep their solutions back. */
  private static Stream<Assignment> resits(Lab lab, Assignment assignment) {
    Instant now = lab.now();
    return lab.assignments().of(assignment.course().id()).stream()
        .filter(
            other ->
                other.id() != assignment.id()
                    && other.isRunning(now)
                    && !other.showsSolutions(now));
  }

  /** For staff: the assignments for whose sake this one's solutions wait, at least in part. */
  public static List<Assignment> heldBy(Lab lab, Assignment assignment) {
    List<Variant> variants =
        lab.sets()
            .find(assignment.settings().tasks().setId())
            .map(VariantSet::variants)
            .orElse(List.of());
    Predicate<Assignment> sameSearch =
        other -> variants.stream().anyMatch(one -> lab.dealer().deals(other, one.task()));
    List<FurtherPart> parts = assignment.grading().furtherParts();
    return resits(lab, assignment)
        .filter(
            other ->
                gradesToo(other, null, sameSearch)
                    || parts.stream().anyMatch(part -> gradesToo(other, part, sameSearch)))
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

  /** The worksheet and the counts are about one search, and each gives the other away. */
  private static boolean gradesToo(
      Assignment other, @Nullable FurtherPart part, Predicate<Assignment> sameSearch) {
    Grading grading = other.grading();
    return (part == null || part == FurtherPart.COMPARISON)
        ? (grading.hasWorksheet() || grading.asks(FurtherPart.COMPARISON)) && sameSearch.test(other)
        : grading.asks(part);
  }
}
