package shiftlab.grade;

import java.time.Instant;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Where a student stands with the defence.
 *
 * @param at the time of the result that counts, if there is one
 * @param passed whether the part earns at least half
 * @param awaited whether the grade stays incomplete for want of it
 */
public record Defence(@Nullable Instant at, boolean passed, boolean awaited) {
  private static final BigFraction ENOUGH = BigFraction.of(1, 2);

  public static boolean isEnough(BigFraction share) {
    return share.subtract(ENOUGH).signum() >= 0;
  }

  /** An override settles the matter either way, and nothing waits where there is no work. */
  static Defence of(PartResult result, List<GradeLine> parts, boolean required) {
    GradeLine line =
        parts.stream()
            .filter(part -> part.id().equals(result.part().id()))
            .findFirst()
            .orElseThrow();
    BigFraction share = line.share();
    boolean passed = share != null && isEnough(share);
    boolean hasWork = parts.stream().anyMatch(part -> part.share() != null || part.awaitsMark());
    PartResult.Scored counted = result.counted();
    return new Defence(
        counted == null ? null : counted.attempt().submittedAt(),
        passed,
        required && hasWork && !passed && !line.overridden());
  }
}
