package shiftlab.part.defence;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import shiftlab.grade.Grade;
import shiftlab.grade.GradeItem;
import shiftlab.grade.GradeLine;
import shiftlab.grade.ScoredAttempt;
import shiftlab.marking.Half;
import shiftlab.part.worksheet.WorksheetPart;

/**
 * How well a student has done on one algorithm.
 *
 * @param sheet the share of that half of the worksheet, unless it has no mark
 * @param go the answers on it in the latest go, if there was one
 */
record HalfScore(Half half, @Nullable BigFraction sheet, Outcome.@Nullable OfHalf go) {
  /** The algorithms that the student has any score in, the weaker first. */
  static List<HalfScore> of(Grade grade) {
    List<Outcome.OfHalf> latest =
        grade.result(DefencePart.ID).stream()
            .flatMap(result -> result.attempts().stream())
            .filter(ScoredAttempt::isMarked)
            .map(
                scored -> Objects.requireNonNull(Outcome.parse(scored.attempt().credit())).halves())
            .filter(halves -> !halves.isEmpty())
            .reduce(List.of(), (earlier, later) -> later);
    return Stream.of(Half.values())
        .map(
            half ->
                new HalfScore(
                    half,
                    sheet(grade, half),
                    latest.stream().filter(one -> one.half() == half).findFirst().orElse(null)))
        .filter(score -> score.sheet != null || score.go != null)
        .sorted(Comparator.comparingDouble(HalfScore::strength))
        .toList();
  }

  private static @Nullable BigFraction sheet(Grade grade, Half half) {
    GradeItem item = WorksheetPart.item(half);
    List<GradeLine> lines = grade.linesOf(item);
    return lines.isEmpty() ? null : GradeLine.sum(item.id(), lines).share();
  }

  long sheetPercent() {
    return Math.round(100 * Objects.requireNonNull(sheet).doubleValue());
  }

  /** The lower of the two shares, since a good sheet may be someone else's. */
  double strength() {
    return Math.min(
        sheet == null ? 1 : sheet.doubleValue(), go == null ? 1 : go.share().doubleValue());
  }
}
