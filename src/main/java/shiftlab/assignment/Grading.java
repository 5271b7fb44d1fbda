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
import shiftlab.marking.Half;
import shiftlab.marking.Marks;
import shiftlab.marking.Scheme;
import shiftlab.marking.Score;
import shiftlab.marking.SheetSection;
import shiftlab.marking.Worth;
import shiftlab.marking.cost.Marking;
import shiftlab.part.FurtherPart;

/**
 * How marks become a grade. Weights go by the parts' ids; a part without one counts for nothing.
 */
public record Grading(
    Map<String, Integer> weights,
    BigDecimal slipPenalty,
    BigDecimal lateFactor,
    Scale scale,
    Counted counted,
    Marking marking,
    boolean defenceRequired) {
  public static final Grading DEFAULT =
      new Grading(
          Arrays.stream(SheetSection.values())
              .collect(Collectors.toMap(SheetSection::id, SheetSection::defaultWeight)),
          Scheme.DEFAULT.slipPenalty(),
          new BigDecimal("0.8"),
          Scale.outOf(BigDecimal.valueOf(100)),
          Counted.BEST,
          Marking.METHOD);

  /** Which attempt gives the grade. */
  public enum Counted {
    BEST,
    LAST
  }

  public Grading {
    weights = Map.copyOf(weights);
  }

  /** With a grade that does not wait for a defence. */
  public Grading(
      Map<String, Integer> weights,
      BigDecimal slipPenalty,
      BigDecimal lateFactor,
      Scale scale,
      Counted counted,
      Marking marking) {
    this(weights, slipPenalty, lateFactor, scale, counted, marking, false);
  }

  /** Marked by cells. */
  public Grading(
      Map<String, Integer> weights,
      BigDecimal slipPenalty,
      BigDecimal lateFactor,
      BigDecimal points,
      Counted counted) {
    this(weights, slipPenalty, lateFactor, Scale.outOf(points), counted, Marking.CELLS);
  }

  public BigDecimal points() {
    return scale.points();
  }

  public Grading with(Scale other) {
    return new Grading(weights, slipPenalty, lateFactor, other, counted, marking, defenceRequired);
  }

  public int weight(String partId) {
    return weights.getOrDefault(partId, 0);
  }

  /** The worksheet's share of these settings. */
  public Scheme scheme() {
    Map<SheetSection, Integer> ofSheet = new EnumMap<>(SheetSection.class);
    for (SheetSection part : SheetSection.values()) {
      ofSheet.put(part, weight(part.id()));
    }
    return new Scheme(ofSheet, slipPenalty);
  }

  /** What a worksheet earns under these settings. */
  public Score score(Marks marks) {
    return marking.score(marks, scheme());
  }

  /** What is left of a share once lateness is taken off. */
  public @Nullable BigFraction afterLateness(@Nullable BigFraction share, boolean late) {
    return share != null && late ? share.multiply(Score.exact(lateFactor)) : share;
  }

  /** The parts on the sheet. A half that weighs nothing is left off. */
  public Set<SheetSection> askedParts() {
    Set<Half> halves = scheme().halves();
    return Arrays.stream(SheetSection.values())
        .filter(part -> halves.contains(part.half()))
        .collect(Collectors.toSet());
  }

  public boolean hasWorksheet() {
    return !askedParts().isEmpty();
  }

  public boolean asks(FurtherPart part) {
    return weight(part.id()) > 0;
  }

  /** Whether a grade stays incomplete until the work is defended. */
  public boolean waitsForDefence() {
    return defenceRequired && asks(FurtherPart.DEFENCE);
  }

  /** Those that are switched on. */
  public List<FurtherPart> furtherParts() {
    return Arrays.stream(FurtherPart.values()).filter(this::asks).toList();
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

  /** Those that are switched on, and that an instructor marks. */
  public List<FurtherPart> writtenParts() {
    return furtherParts().stream().filter(FurtherPart::isWritten).toList();
  }

  /** Those that are switched on, and that take a program. */
  public List<FurtherPart> uploadedParts() {
    return furtherParts().stream().filter(part -> part.kind() == FurtherPart.Kind.UPLOAD).toList();
  }

  /** What so much weight is of the assignment's points. */
  public Worth worth(int weight) {
    return new Worth(Score.exact(points()).multiply(ofWhole(weight)));
  }

  public Worth worth(String partId) {
    return worth(weight(partId));
  }

  public Worth sheetWorth() {
    return worth(Arrays.stream(SheetSection.values()).mapToInt(part -> weight(part.id())).sum());
  }

  public BigDecimal percentOfGrade(int weight) {
    return Score.rounded(ofWhole(weight).multiply(100));
  }

  private BigFraction ofWhole(int weight) {
    int total = weights.values().stream().mapToInt(Integer::intValue).sum();
    return BigFraction.of(weight, Math.max(1, total));
  }
}
