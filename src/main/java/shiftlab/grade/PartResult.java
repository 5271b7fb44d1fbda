package shiftlab.grade;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * One student's result in one part, and the attempts that it comes from.
 *
 * @param attempts in the order of handing in
 * @param counted the attempt that gives the lines, if one does
 * @param lines what the part adds to the grade
 * @param oralMark a mark from 0 to 10 that stands in place of every attempt
 * @param awaitsMark whether a person has yet to mark something, even if an override makes that
 *     needless
 * @param failed whether a part that is to be passed has not been, whatever it has earned
 */
public record PartResult(
    String part,
    List<ScoredAttempt> attempts,
    @Nullable ScoredAttempt counted,
    List<GradeLine> lines,
    @Nullable BigDecimal oralMark,
    boolean awaitsMark,
    boolean failed) {

  public GradeLine total() {
    return GradeLine.sum(part, lines);
  }

  public Optional<ScoredAttempt> attempt(int number) {
    return attempts.stream().filter(one -> one.number() == number).findFirst();
  }

  public Optional<ScoredAttempt> last() {
    return attempts.stream().reduce((earlier, later) -> later);
  }

  /** The attempt that counts, or else the last. */
  public Optional<ScoredAttempt> foremost() {
    return Optional.ofNullable(counted).or(this::last);
  }

  public PartResult awaitingMark() {
    return new PartResult(
        part,
        attempts,
        counted,
        lines.stream().map(GradeLine::awaitingMark).toList(),
        oralMark,
        true,
        failed);
  }

  /** An oral mark is never late. */
  public PartResult withOralMark(BigDecimal mark, BigFraction share) {
    return new PartResult(
        part,
        attempts,
        null,
        lines.stream().map(line -> line.with(share, false)).toList(),
        mark,
        false,
        false);
  }

  public PartResult failing() {
    return new PartResult(part, attempts, counted, lines, oralMark, awaitsMark, true);
  }

  PartResult withLines(List<GradeLine> other) {
    return new PartResult(part, attempts, counted, other, oralMark, awaitsMark, failed);
  }
}
