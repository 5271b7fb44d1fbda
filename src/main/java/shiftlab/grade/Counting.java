package shiftlab.grade;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import shiftlab.assignment.Grading;
import shiftlab.assignment.Schedule;
import shiftlab.attempt.HandedIn;

/** Which of one student's attempts at any part counts, and what it earns. */
record Counting(Grading grading, Schedule schedule, List<Overrides.Entry> overrides) {
  /**
   * Goes by the order of handing in, and judges the best after overrides and lateness. {@code
   * lines} gives the weighted lines of an attempt, or of none, without overrides.
   */
  <T extends HandedIn> @Nullable T counted(
      List<T> attempts, Function<@Nullable T, List<GradeLine>> lines) {
    List<T> inOrder = HandedIn.inOrder(attempts);
    T own = grading.countedOf(inOrder, attempt -> merit(lines.apply(attempt)));
    List<Overrides.Entry> given =
        lines.apply(null).stream().flatMap(line -> override(line.id()).stream()).toList();
    if (own == null || given.isEmpty() || grading.counted() == Grading.Counted.LAST) {
      return own == null || isUnmarked(lines.apply(own)) ? null : own;
    }
    // Where overrides make attempts equal, the student's own best wins the tie.
    inOrder.add(0, own);
    Function<@Nullable T, BigFraction> worth = attempt -> earned(overridden(lines.apply(attempt)));
    T counted = grading.countedOf(inOrder, worth);
    boolean worseThanNone = worth.apply(counted).subtract(worth.apply(null)).signum() < 0;
    return worseThanNone && given.stream().anyMatch(Overrides.Entry::inAdvance) ? null : counted;
  }

  boolean isLate(@Nullable HandedIn attempt) {
    return attempt != null && schedule.isLate(attempt.submittedAt());
  }

  Optional<Overrides.Entry> override(String id) {
    return overrides.stream().filter(entry -> entry.part().equals(id)).findFirst();
  }

  List<GradeLine> overridden(List<GradeLine> lines) {
    return lines.stream()
        .map(line -> override(line.id()).map(line::overriddenBy).orElse(line))
        .toList();
  }

  /** In units of weight, with lateness taken off. */
  BigFraction earned(List<GradeLine> lines) {
    BigFraction sum = BigFraction.ZERO;
    for (GradeLine line : lines) {
      BigFraction share = grading.afterLateness(line.share(), line.late());
      if (share != null) {
        sum = sum.add(share.multiply(line.weight()));
      }
    }
    return sum;
  }

  /** An attempt that has no mark loses to any other, so a marked one stands meanwhile. */
  private BigFraction merit(List<GradeLine> lines) {
    return isUnmarked(lines) ? BigFraction.of(-1) : earned(lines);
  }

  private static boolean isUnmarked(List<GradeLine> lines) {
    return lines.stream().anyMatch(line -> line.share() == null);
  }
}
