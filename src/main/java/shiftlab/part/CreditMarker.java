package shiftlab.part;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import shiftlab.assignment.Grading;
import shiftlab.attempt.Attempt;
import shiftlab.grade.Counting;
import shiftlab.grade.GradedPart;
import shiftlab.grade.PartResult;
import shiftlab.marking.Credit;

/**
 * Marks a part whose attempts store a {@link Credit}. A whole course has few different ones, so
 * each share is worked out once.
 */
public final class CreditMarker implements GradedPart.Marker {
  private final BigDecimal slipPenalty;
  private final Map<String, BigFraction> shares = new HashMap<>();

  public CreditMarker(Grading grading) {
    slipPenalty = grading.slipPenalty();
  }

  /** The stored form: the right items, all the items and then the slips, with spaces between. */
  static String text(Credit credit) {
    return Stream.concat(Stream.of(credit.right(), credit.outOf()), credit.slips().stream())
        .map(String::valueOf)
        .collect(Collectors.joining(" "));
  }

  @Override
  public PartResult result(List<Attempt> attempts, Counting counting) {
    return counting.result(attempts, attempt -> line -> share(attempt.credit()));
  }

  private BigFraction share(String credit) {
    return shares.computeIfAbsent(
        credit,
        text -> {
          List<Integer> numbers = Arrays.stream(text.split(" ", -1)).map(Integer::valueOf).toList();
          return new Credit(numbers.get(0), numbers.get(1), numbers.subList(2, numbers.size()))
              .share(slipPenalty);
        });
  }
}
