package shiftlab.marking;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * How a sheet is scored: the weight of each section, and the slip penalty. That is the share which
 * each wrong cell takes from the {@linkplain Verdict#CARRIED carried} cells of its half.
 *
 * @param vouched the halves whose work staff have given full points, so that it supports their
 *     answers
 */
public record Scheme(
    Map<SheetSection, Integer> weights, BigDecimal slipPenalty, Set<Half> vouched) {
  public static final Scheme DEFAULT = of(EnumSet.allOf(SheetSection.class));

  public Scheme {
    weights = Map.copyOf(weights);
    vouched = Set.copyOf(vouched);
  }

  public Scheme(Map<SheetSection, Integer> weights, BigDecimal slipPenalty) {
    this(weights, slipPenalty, Set.of());
  }

  public Scheme vouchingFor(Set<Half> halves) {
    return new Scheme(weights, slipPenalty, halves);
  }

  /** A scheme in which these sections have their default weights, and the others none. */
  public static Scheme of(Set<SheetSection> sections) {
    return new Scheme(
        sections.stream()
            .collect(Collectors.toMap(section -> section, SheetSection::defaultWeight)),
        new BigDecimal("0.25"));
  }

  public int weight(SheetSection section) {
    return weights.getOrDefault(section, 0);
  }

  /** The halves that are asked for: those in which some section has a weight. */
  public Set<Half> halves() {
    Set<Half> halves = EnumSet.noneOf(Half.class);
    for (SheetSection section : SheetSection.values()) {
      if (weight(section) > 0) {
        halves.add(section.half());
      }
    }
    return halves;
  }

  public int totalWeight() {
    int total = 0;
    for (int weight : weights.values()) {
      total += weight;
    }
    return total;
  }
}
