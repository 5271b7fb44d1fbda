package shiftlab.part.defence;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Grading;
import shiftlab.attempt.Attempt;
import shiftlab.grade.Counting;
import shiftlab.grade.GradedPart;
import shiftlab.grade.PartResult;
import shiftlab.grade.ScoredAttempt;

/**
 * Decides which result of the defence counts. A mark from the desk replaces everything before it,
 * and the assignment's rule of best or last chooses between that mark and later goes. Where the
 * best counts, any pass does too. Only a go at home can be late, since staff set the other times.
 */
record DefenceMarker(Assignment assignment, DefenceAttempts stored, Instant now)
    implements GradedPart.Marker {
  @Override
  public PartResult result(List<Attempt> attempts, Counting counting) {
    List<ScoredAttempt> all = new ArrayList<>();
    List<ScoredAttempt> candidates = new ArrayList<>();
    List<ScoredAttempt> passes = new ArrayList<>();
    for (Attempt attempt : attempts) {
      boolean atHome = DefenceAttempts.isFromHome(attempt);
      Outcome outcome = outcome(attempt);
      // A go at home that ended without any answer uses no attempt.
      if (atHome && outcome == null && !isRunning(attempt)) {
        continue;
      }
      ScoredAttempt scored =
          counting.scored(
              attempt,
              line -> outcome == null ? null : outcome.share(),
              atHome && counting.isLate(attempt));
      all.add(scored);
      if (DefenceAttempts.isFromDesk(attempt)) {
        candidates.clear();
        passes.clear();
      }
      if (outcome != null) {
        candidates.add(scored);
        if (outcome.passes()) {
          passes.add(scored);
        }
      }
    }
    boolean best = assignment.grading().counted() == Grading.Counted.BEST;
    // The earliest of equals is the best, so the passes go first.
    ScoredAttempt counted =
        counting.bestOrLast(
            best ? Stream.concat(passes.stream(), candidates.stream()).toList() : candidates);
    PartResult result = counting.resultCounting(counted, all);
    boolean passed = best ? !passes.isEmpty() : passes.contains(counted);
    return passed ? result : result.failing();
  }

  /**
   * A go earns nothing until it ends, so that the grade cannot tell a student whether an answer is
   * right. A go that was given more time after its end keeps what it had earned by then.
   */
  private @Nullable Outcome outcome(Attempt attempt) {
    if (!isRunning(attempt)) {
      return Outcome.parse(attempt.credit());
    }
    return DefenceAttempts.isFromHome(attempt)
        ? null
        : Objects.requireNonNull(stored.of(assignment, attempt).sitting()).settled();
  }

  private boolean isRunning(Attempt attempt) {
    return !DefenceAttempts.isFromDesk(attempt) && attempt.submittedAt().isAfter(now);
  }
}
