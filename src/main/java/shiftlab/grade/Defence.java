package shiftlab.grade;

import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import shiftlab.assignment.Assignment;

/**
 * Where a student stands with the defence of their work.
 *
 * @param at the time of the result that counts, on the course's clock, if there is one
 * @param passed whether an attempt has passed, or else an override gives at least half
 * @param awaited whether the grade stays incomplete for want of it
 */
public record Defence(GradeLine line, @Nullable ZonedDateTime at, boolean passed, boolean awaited) {
  private static final BigFraction ENOUGH = BigFraction.of(1, 2);

  public static boolean isEnough(BigFraction share) {
    return share.subtract(ENOUGH).signum() >= 0;
  }

  /** An override settles the matter either way, and nothing waits where there is no work. */
  static Defence of(PartResult result, List<GradeLine> wholeGrade, Assignment assignment) {
    GradeLine line = result.total();
    BigFraction share = line.share();
    boolean passed = share != null && (line.overridden() ? isEnough(share) : !result.failed());
    boolean hasWork = wholeGrade.stream().anyMatch(one -> one.share() != null || one.awaitsMark());
    ScoredAttempt counted = result.counted();
    return new Defence(
        line,
        counted == null ? null : assignment.local(counted.attempt().submittedAt()),
        passed,
        assignment.grading().defenceRequired() && hasWork && !passed && !line.overridden());
  }

  /** The key of the message that says so, which takes the day. */
  String key() {
    return passed ? "defence.passed" : at == null ? "defence.not-yet" : "defence.failed";
  }

  @Nullable LocalDate day() {
    return at == null ? null : at.toLocalDate();
  }

  /** The colour of its tag. */
  String style() {
    return passed ? "success" : at == null ? "" : "warning";
  }
}
