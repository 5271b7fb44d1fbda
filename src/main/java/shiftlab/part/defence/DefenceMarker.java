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
 * Decides which result of the defence counts. A mark from the desk replaces everything before it,
 * and the assignment's rule of best or last chooses between that mark and later goes. Staff set the
 * times, so no attempt is late.
 */
record DefenceMarker(
    Assignment assignment, DefenceAttempts stored, CreditMarker credits, Instant now)
    implements GradedPart.Marker {

  @Override
  public PartResult result(List<Attempt> attempts, Counting counting) {
    List<ScoredAttempt> all = new ArrayList<>();
    List<ScoredAttempt> candidates = new ArrayList<>();
    for (Attempt attempt : attempts) {
      ScoredAttempt scored = counting.scored(attempt, line -> share(attempt), false);
      all.add(scored);
      if (DefenceAttempts.isFromDesk(attempt)) {
        candidates.clear();
      }
      if (scored.isMarked()) {
        candidates.add(scored);
      }
    }
    return counting.resultCounting(counting.bestOrLast(candidates), all);
  }

  /**
   * A go earns nothing until it ends, so that the grade cannot tell a student whether an answer is
   * right. A go that was given more time after its end keeps what it had earned by then.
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
