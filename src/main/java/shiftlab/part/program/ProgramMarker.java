package shiftlab.part.program;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import shiftlab.assignment.Grading;
import shiftlab.attempt.Attempt;
import shiftlab.grade.Counting;
import shiftlab.grade.GradedPart;
import shiftlab.grade.PartResult;

/** Turns the attempts at a program into a result, which waits for a source to be run or read. */
final class ProgramMarker implements GradedPart.Marker {
  private final Grading grading;

  /** A whole course has few different credits, so each is worked out once. */
  private final Map<String, Known> known = new HashMap<>();

  private record Known(ProgramCredit credit, @Nullable BigFraction share) {}

  ProgramMarker(Grading grading) {
    this.grading = grading;
  }

  @Override
  public PartResult result(List<Attempt> attempts, Counting counting) {
    PartResult result = counting.result(attempts, attempt -> line -> share(attempt, attempts));
    return awaited(attempts, counting::isLate).isEmpty() ? result : result.awaitingMark();
  }

  /**
   * Of one student's attempts, those without a share that the grade waits for, the most promising
   * first. Where the best counts, they are the ones that could beat what the student has.
   */
  List<Attempt> awaited(List<Attempt> attempts, Predicate<Attempt> isLate) {
    List<Attempt> open =
        Attempt.lastFirst(attempts).stream()
            .limit(grading.counted() == Grading.Counted.LAST ? 1 : attempts.size())
            .filter(one -> share(one, attempts) == null)
            .toList();
    if (open.isEmpty() || grading.counted() == Grading.Counted.LAST) {
      return open;
    }
    ToDoubleFunction<Attempt> atBest =
        one -> {
          BigFraction share =
              Objects.requireNonNullElse(known(one).share(), known(one).credit().byOutput());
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

  /**
   * Once staff have marked one of a student's sources down, a run no longer vouches for the others.
   * Otherwise adding a comment would undo the mark.
   */
  private @Nullable BigFraction share(Attempt attempt, List<Attempt> all) {
    ProgramCredit credit = known(attempt).credit();
    boolean doubted =
        credit.isUnreviewed()
            && credit.earnsAny()
            && all.stream().anyMatch(one -> known(one).credit().most() != null);
    return doubted ? null : known(attempt).share();
  }

  private Known known(Attempt attempt) {
    return known.computeIfAbsent(
        attempt.credit(),
        unused -> {
          ProgramCredit credit = ProgramCredit.of(attempt);
          return new Known(credit, credit.share());
        });
  }
}
