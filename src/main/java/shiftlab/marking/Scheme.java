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
  public static Scheme of(Set<SheetSection> sections) {
    return new Scheme(
        sections.stream()
            .collect(Collectors.toMap(section -> section, SheetSection::defaultWeight)),
        new BigDecimal("0.25"));
  }

  public int weight(SheetSection section) {
    return weights.getOrDefault(section, 0);
  }

  /** The halves on the sheet: those in which some part weighs anything. */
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
