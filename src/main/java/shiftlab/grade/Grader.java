package shiftlab.grade;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Grading;
import shiftlab.assignment.Schedule;
import shiftlab.attempt.Attempt;

/** The one place where a student's results in the parts, and their overrides, become a grade. */
final class Grader {
  private final Assignment assignment;
  private final @Nullable Student only;
  private final boolean everyPart;
  private final List<Setup> setups;
  private final Map<String, GradedPart.Marker> markers = new HashMap<>();

  /**
   * What is the same for every student: whether the part is on, and its lines while nothing has a
   * mark.
   */
  private record Setup(GradedPart part, boolean asked, List<GradeLine> unmarked) {}

  /**
   * @param only the one student who will be graded, or null for any
   * @param everyPart whether to give results also for the parts that are switched off and have no
   *     attempts
   */
  Grader(
      Assignment assignment,
      List<? extends GradedPart> parts,
      @Nullable Student only,
      boolean everyPart) {
    this.assignment = assignment;
    this.only = only;
    this.everyPart = everyPart;
    setups = parts.stream().map(part -> setup(part, assignment.grading())).toList();
  }

  /** Puts other markers in place of some parts' own, for a preview. */
  Grader using(Map<String, GradedPart.Marker> others) {
    markers.putAll(others);
    return this;
  }

  private static Setup setup(GradedPart part, Grading grading) {
    boolean asked = part.isAskedBy(grading);
    return new Setup(
        part,
        asked,
        part.items().stream()
            .flatMap(item -> item.lines().stream())
            .map(
                line ->
                    new GradeLine(
                        grading, line.id(), grading.weight(line.id()), null, false, false, false))
            .filter(line -> line.weight() > 0 || !asked)
            .toList());
  }

  /**
   * {@code variant} is the one that the student has, if they have {@code opened} it, or else would
   * get.
   */
  Grade grade(
      Student student,
      int variant,
      boolean opened,
      List<Attempt> attempts,
      List<Overrides.Entry> overrides) {
    Schedule schedule = assignment.scheduleFor(student);
    List<PartResult> results = new ArrayList<>();
    List<GradeLine> lines = new ArrayList<>();
    PartResult defence = null;
    for (Setup setup : setups) {
      GradedPart part = setup.part();
      List<Attempt> own = attempts.stream().filter(one -> one.part().equals(part.id())).toList();
      // The first part is the main one, of which every grade has a result.
      if (setup.asked() || !own.isEmpty() || everyPart || results.isEmpty()) {
        PartResult result =
            result(
                part, own, new Counting(part.id(), setup.unmarked(), student, schedule, overrides));
        results.add(result);
        if (setup.asked()) {
          lines.addAll(result.lines());
          defence = part.isDefence() ? result : defence;
        }
      }
    }
    Optional<BigFraction> total =
        overrides.stream()
            .filter(entry -> entry.line().equals(Overrides.TOTAL))
            .map(Overrides.Entry::share)
            .findFirst();
    ScoredAttempt counted = results.get(0).counted();
    Grade grade =
        new Grade(
            student,
            counted == null ? variant : counted.attempt().variant(),
            opened,
            results,
            lines,
            total.orElse(share(lines)),
            total.isPresent(),
            assignment.grading(),
            defence == null ? null : Defence.of(defence, lines, assignment),
            false);
    return assignment.excuses(student) ? grade.asExcused() : grade;
  }

  private PartResult result(GradedPart part, List<Attempt> attempts, Counting counting) {
    PartResult result =
        markers
            .computeIfAbsent(part.id(), unused -> part.marker(assignment, only))
            .result(Attempt.inOrder(attempts), counting);
    return result.withLines(counting.overridden(result.lines()));
  }

  private static @Nullable BigFraction share(List<GradeLine> lines) {
    return lines.stream().allMatch(line -> line.share() == null)
        ? null
        : GradeLine.earned(lines).divide(lines.stream().mapToInt(GradeLine::weight).sum());
  }
}
