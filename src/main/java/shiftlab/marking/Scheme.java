package shiftlab.marking;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The weight of each part, and what each wrong cell takes from the carried cells of its half. */
public record Scheme(Map<SheetSection, Integer> weights, BigDecimal slipPenalty) {
  public static final Scheme DEFAULT = of(EnumSet.allOf(SheetSection.class));

  public Scheme {
    weights = Map.copyOf(weights);
  }

  /** The default weights of some parts; the others count for nothing. */
  public static Scheme of(Set<SheetSection> parts) {
    return new Scheme(
        parts.stream().collect(Collectors.toMap(part -> part, SheetSection::defaultWeight)),
        new BigDecimal("0.25"));
  }

  public int weight(SheetSection part) {
    return weights.getOrDefault(part, 0);
  }

  /** The halves on the sheet: those in which some part weighs anything. */
  public Set<Half> halves() {
    Set<Half> halves = EnumSet.noneOf(Half.class);
    for (SheetSection part : SheetSection.values()) {
      if (weight(part) > 0) {
        halves.add(part.half());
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
