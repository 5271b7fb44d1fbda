package shiftlab.part;

import java.time.Instant;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import shiftlab.app.Lab;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Grading;
import shiftlab.search.Task;

/**
 * What must wait because an assignment is grading it. Students pass solutions on, so every course
 * on the server counts.
 */
public record Holds(Lab lab) {
  /** The assignment that keeps something back for longest. */
  public record Hold(Assignment by) {
    public Instant until() {
      return by.lastClosing();
    }

    public ZoneId zone() {
      return by.course().zone();
    }
  }

  /** On solving or checking this task in public. */
  public Optional<Hold> on(Task task) {
    return longest(graders(other -> grades(other, task)));
  }

  /** On a problem's solution or the model answers. */
  public Optional<Hold> on(FurtherPart part) {
    return longest(graders(other -> other.grading().asks(part)));
  }

  /** The explorer solves any search, and so also the cases of the lab's program. */
  public Optional<Hold> onExplorer() {
    return longest(
        lab.assignments()
            .running(lab.now())
            .filter(other -> !other.settings().rules().explorerAllowed())
            .filter(
                other ->
                    gradesSearch(other.grading()) || other.grading().asks(FurtherPart.PROGRAM)));
  }

  /** Those of these assignments that may still take work, and keep their own solutions back. */
  Stream<Assignment> graders(Predicate<Assignment> which) {
    Instant now = lab.now();
    return lab.assignments().running(now).filter(other -> !other.showsSolutions(now)).filter(which);
  }

  /**
   * Whether this task's solution gives away some of one that the assignment deals, or has dealt.
   */
  boolean grades(Assignment assignment, Task task) {
    return gradesSearch(assignment.grading())
        && (lab.dealer().dealsLike(assignment, task) || lab.works().anyLike(assignment, task));
  }

  static Optional<Hold> longest(Stream<Assignment> graders) {
    return graders.max(Comparator.comparing(Assignment::lastClosing)).map(Hold::new);
  }

  /** The worksheet and the counts are about one search, and each gives the other away. */
  static boolean gradesSearch(Grading grading) {
    return grading.hasWorksheet() || grading.asks(FurtherPart.COMPARISON);
  }
}
