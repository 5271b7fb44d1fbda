package shiftlab.part;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Assignments;
import shiftlab.attempt.StudentTasks;
import shiftlab.marking.FeedbackLevel;
import shiftlab.search.Task;

/**
 * Keeps a solution back while any assignment is grading what it would give away. Students pass
 * solutions on, so every course on the server counts, unless it is archived and so takes no work.
 */
public record Holds(Assignments assignments, StudentTasks tasks, Parts parts, Clock clock) {

  /** The assignment that keeps something back for longest. */
  public record Hold(Assignment by) {
    public Instant until() {
      return by.lastClosing();
    }

    public ZoneId zone() {
      return by.course().zone();
    }
  }

  /** What holds back solving or checking this task on the public pages, if anything does. */
  public Optional<Hold> on(Task task) {
    return longest(graders().filter(other -> grades(other, task)));
  }

  /**
   * What holds back the public solution of the part with this id, such as a problem's or the model
   * answers.
   */
  public Optional<Hold> onPart(String id) {
    Part part = parts.byId(id).orElseThrow();
    return longest(graders().filter(other -> part.isAskedBy(other.grading())));
  }

  /** What holds back the public explorer, which can run any search. */
  public Optional<Hold> onExplorer() {
    return longest(
        assignments
            .running(clock.instant())
            .filter(other -> !other.settings().rules().explorerAllowed())
            .filter(
                other ->
                    parts.anyIn(
                        other.grading(), part -> part.isSolvedByExplorer(other.grading()))));
  }

  /** Whether anyone is at a defence just now, in any course. */
  public boolean isAnyDefenceUnderWay() {
    return assignments.all().stream()
        .filter(one -> !one.course().archived())
        .anyMatch(one -> parts.anyIn(one.grading(), part -> part.isBeingTaken(one)));
  }

  /**
   * Which other assignment holds back the solutions of these parts, for a student who has this
   * task.
   */
  public Optional<Hold> on(Assignment assignment, List<Part> own, Task task) {
    return longest(holders(assignment, own, List.of(task)));
  }

  /** For staff: the assignments for whose sake this one's solutions wait, at least in part. */
  public List<Assignment> holders(Assignment assignment) {
    return holders(assignment, parts.askedBy(assignment.grading()), tasks.all(assignment)).toList();
  }

  /**
   * What a student may be told of a part. {@code mayHandIn} says whether they could still make an
   * attempt at it.
   */
  Disclosure disclosure(Assignment assignment, Part part, Task task, boolean mayHandIn) {
    FeedbackLevel level = assignment.settings().rules().feedback();
    boolean solution = assignment.showsSolutions(clock.instant());
    boolean unanswered = level == FeedbackLevel.FULL && !mayHandIn;
    // Other assignments are asked only if there is something to hold back.
    if ((!solution && !unanswered) || on(assignment, List.of(part), task).isPresent()) {
      return new Disclosure(level, false, false);
    }
    return solution ? Disclosure.ALL : new Disclosure(level, false, true);
  }

  private Stream<Assignment> holders(Assignment assignment, List<Part> own, List<Task> given) {
    // A rehearsal's copy stands for the assignment that it tries, and so does not wait for it.
    int self = Objects.requireNonNullElse(assignment.course().rehearsed(), assignment.id());
    return graders()
        .filter(other -> other.id() != self)
        .filter(other -> own.stream().anyMatch(part -> wouldBeGivenAway(other, part, given)));
  }

  private boolean wouldBeGivenAway(Assignment other, Part part, List<Task> given) {
    return switch (part.reveals()) {
      case NOTHING -> false;
      case ITSELF -> part.isAskedBy(other.grading());
      case THE_TASK -> given.stream().anyMatch(task -> grades(other, task));
    };
  }

  /** The assignments that may still take work, and keep their own solutions back. */
  private Stream<Assignment> graders() {
    Instant now = clock.instant();
    return assignments.running(now).filter(other -> !other.showsSolutions(now));
  }

  /**
   * Whether this task's solution gives away some of one that the assignment deals, or has dealt.
   */
  private boolean grades(Assignment assignment, Task task) {
    return parts.usesTask(assignment.grading()) && tasks.anyLike(assignment, task);
  }

  private static Optional<Hold> longest(Stream<Assignment> graders) {
    return graders.max(Comparator.comparing(Assignment::lastClosing)).map(Hold::new);
  }
}
