package shiftlab.part.defence;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import shiftlab.assignment.Assignment;
import shiftlab.attempt.Attempt;
import shiftlab.grade.Counting;
import shiftlab.grade.GradedPart;
import shiftlab.grade.PartResult;
import shiftlab.grade.ScoredAttempt;
import shiftlab.marking.Credit;
import shiftlab.part.CreditMarker;

/**
 * Which result of the defence counts. A mark from the desk replaces all before it, and the
 * assignment's rule chooses between that and later goes. Staff set the times, so nothing is late.
 */
record DefenceMarker(
    Assignment assignment, DefenceAttempts stored, CreditMarker credits, Instant now)
    implements GradedPart.Marker {

  @Override
  public PartResult result(List<Attempt> attempts, Counting counting) {
    List<ScoredAttempt> all = new ArrayList<>();
    List<ScoredAttempt> standing = new ArrayList<>();
    for (Attempt attempt : attempts) {
      ScoredAttempt scored = counting.scored(attempt, line -> share(attempt), false);
      all.add(scored);
      if (DefenceAttempts.isFromDesk(attempt)) {
        standing.clear();
      }
      if (scored.isMarked()) {
        standing.add(scored);
      }
    }
    return counting.resultCounting(counting.bestOrLast(standing), all);
  }

  /**
   * A go earns nothing until it ends, so that no grade can give its answers away. One that was
   * reopened keeps what it had.
   */
  private @Nullable BigFraction share(Attempt attempt) {
    if (!DefenceAttempts.isFromDesk(attempt) && attempt.submittedAt().isAfter(now)) {
      Credit settled =
          Objects.requireNonNull(stored.of(assignment, attempt).sitting()).settledCredit();
      return settled == null ? null : settled.share(BigDecimal.ZERO);
    }
    return attempt.credit().isEmpty() ? null : credits.share(attempt.credit());
  }
}
