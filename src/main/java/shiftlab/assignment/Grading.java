package shiftlab.assignment;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Messages;
import shiftlab.marking.Half;
import shiftlab.marking.Scheme;
import shiftlab.marking.Score;
import shiftlab.marking.SheetSection;
import shiftlab.marking.Worth;
import shiftlab.marking.cost.Marking;

/**
 * How marks become a grade. Each line of a grade has a weight under its id, and a line without one
 * counts for nothing.
 *
 * @param quiz whether the defence is taken at home while the assignment is open, and is called a
 *     quiz
 */
public record Grading(
    Map<String, Integer> weights,
    BigDecimal slipPenalty,
    BigDecimal lateFactor,
    Scale scale,
    Counted counted,
    Marking marking,
    boolean defenceRequired,
    boolean quiz) {
  /** The id of the defence's line, which a quiz has too. */
  public static final String DEFENCE = "defence";

  public static final Grading DEFAULT =
      new Grading(
          Arrays.stream(SheetSection.values())
              .collect(Collectors.toMap(SheetSection::id, SheetSection::defaultWeight)),
          Scheme.DEFAULT.slipPenalty(),
          new BigDecimal("0.8"),
          Scale.outOf(BigDecimal.valueOf(100)),
          Counted.BEST,
          Marking.METHOD,
          false,
          false);

  /** Which attempt gives the grade. */
  public enum Counted {
    BEST,
    LAST
  }

  public Grading {
    weights = Map.copyOf(weights);
  }

  public BigDecimal points() {
    return scale.points();
  }

  public Grading with(Scale other) {
    return new Grading(
        weights, slipPenalty, lateFactor, other, counted, marking, defenceRequired, quiz);
  }

  public Grading with(Map<String, Integer> other, boolean waitsForDefence) {
    return new Grading(
        other, slipPenalty, lateFactor, scale, counted, marking, waitsForDefence, quiz);
  }

  /** The messages in which to speak of this assignment. */
  public Messages wording(Messages messages) {
    return messages.variant(wordingSuffix());
  }

  /** What the keys of those messages end in, where they differ from the usual ones. */
  public String wordingSuffix() {
    return quiz ? "@quiz" : "";
  }

  public int weight(String lineId) {
    return weights.getOrDefault(lineId, 0);
  }

  /** What these settings say about marking a worksheet. */
  public Scheme scheme() {
    Map<SheetSection, Integer> ofSheet = new EnumMap<>(SheetSection.class);
    for (SheetSection section : SheetSection.values()) {
      ofSheet.put(section, weight(section.id()));
    }
    return new Scheme(ofSheet, slipPenalty);
  }

  /** How much of its points late work keeps. */
  public BigDecimal latePercent() {
    return lateFactor.movePointRight(2);
  }

  /** What is left of a share once lateness is taken off. */
  public @Nullable BigFraction afterLateness(@Nullable BigFraction share, boolean late) {
    return share != null && late ? share.multiply(Score.exact(lateFactor)) : share;
  }

  /** The sections that are on the worksheet. A half that weighs nothing is left off. */
  public Set<SheetSection> sheetSections() {
    Set<Half> halves = scheme().halves();
    return Arrays.stream(SheetSection.values())
        .filter(section -> halves.contains(section.half()))
        .collect(Collectors.toSet());
  }

  /** Such an assignment comes before the lab, so it has no lab report and no use for variants. */
  public boolean isQuizAlone() {
    return quiz
        && weights.keySet().stream().allMatch(line -> line.equals(DEFENCE) || weight(line) == 0);
  }

  public boolean hasWorksheet() {
    return !sheetSections().isEmpty();
  }

  /** The attempt that gives the grade. Of equally good ones, the best is the earliest. */
  public <T> @Nullable T countedOf(List<T> attempts, Function<T, BigFraction> earned) {
    if (attempts.size() <= 1 || counted == Counted.LAST) {
      return attempts.isEmpty() ? null : attempts.get(attempts.size() - 1);
    }
    T best = null;
    BigFraction most = null;
    for (T attempt : attempts) {
      BigFraction share = earned.apply(attempt);
      if (most == null || share.subtract(most).signum() > 0) {
        best = attempt;
        most = share;
      }
    }
    return best;
  }

  /** What so much weight is of the assignment's points. */
  public Worth worth(int weight) {
    int total = weights.values().stream().mapToInt(Integer::intValue).sum();
    return new Worth(Score.exact(points()).multiply(BigFraction.of(weight, Math.max(1, total))));
  }

  public Worth worth(String lineId) {
    return worth(weight(lineId));
  }
}
