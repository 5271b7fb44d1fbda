package shiftlab.part.program;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.apache.commons.numbers.fraction.BigFraction;
import shiftlab.assignment.Grading;
import shiftlab.attempt.Attempt;
import shiftlab.grade.Counting;
import shiftlab.grade.GradedPart;
import shiftlab.grade.PartResult;

/** Turns the attempts at a program into a result, which waits for a source to be run or read. */
final class ProgramMarker implements GradedPart.Marker {
  private final Grading grading;

  /** A whole course has few different credits, so each share is worked out once. */
  private final Map<String, Optional<BigFraction>> shares = new HashMap<>();

  ProgramMarker(Grading grading) {
    this.grading = grading;
  }

  @Override
  public PartResult result(List<Attempt> attempts, Counting counting) {
    PartResult result = counting.result(attempts, attempt -> line -> share(attempt).orElse(null));
    return awaited(attempts, counting::isLate).isEmpty() ? result : result.awaitingMark();
  }

  /**
   * The attempts without a share that the grade waits for, the most promising first. Where the best
   * counts, those are the ones that could beat what the student has.
   */
  List<Attempt> awaited(List<Attempt> attempts, Predicate<Attempt> isLate) {
    List<Attempt> open =
        Attempt.lastFirst(attempts).stream()
            .limit(grading.counted() == Grading.Counted.LAST ? 1 : attempts.size())
            .filter(one -> share(one).isEmpty())
            .toList();
    if (open.isEmpty() || grading.counted() == Grading.Counted.LAST) {
      return open;
    }
    ToDoubleFunction<Attempt> atBest =
        one -> {
          BigFraction share = share(one).orElseGet(() -> ProgramCredit.of(one).byOutput());
          return Objects.requireNonNull(grading.afterLateness(share, isLate.test(one)))
              .doubleValue();
        };
    double held =
        attempts.stream().filter(one -> !open.contains(one)).mapToDouble(atBest).max().orElse(-1);
    return open.stream()
        .filter(one -> atBest.applyAsDouble(one) > held)
        .sorted(Comparator.comparingDouble(atBest).reversed())
        .toList();
  }

  private Optional<BigFraction> share(Attempt attempt) {
    return shares.computeIfAbsent(
        attempt.credit(), unused -> Optional.ofNullable(ProgramCredit.of(attempt).share()));
  }
}
