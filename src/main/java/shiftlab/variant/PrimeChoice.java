package shiftlab.variant;

import java.util.List;
import java.util.Objects;
import shiftlab.search.Coding;
import shiftlab.search.Solution;

/**
 * Chooses q for a variant that came without one. It is the first of the generator's usual primes
 * that gives a spurious hit under the alphabetical coding, or else the first that suits the radix.
 * So the same table always gives the same set.
 */
public final class PrimeChoice {
  private PrimeChoice() {}

  public static VariantRow completed(VariantRow row, int radix) {
    List<Integer> usual = GeneratorSettings.DEFAULT.primes();
    List<VariantRow> candidates =
        usual.stream().filter(prime -> radix % prime != 0).map(row::withPrime).toList();
    return candidates.stream()
        .filter(candidate -> hasSpuriousHit(candidate, radix))
        .findFirst()
        .or(() -> candidates.stream().findFirst())
        .orElseGet(() -> row.withPrime(usual.get(0)));
  }

  /** Not if the row or the radix has an error, which the health report then names. */
  private static boolean hasSpuriousHit(VariantRow row, int radix) {
    return HealthReport.of(new DraftSet("", radix, List.of(row))).entries().stream()
        .map(HealthReport.Entry::task)
        .filter(Objects::nonNull)
        .anyMatch(
            task -> !Solution.of(task, Coding.alphabetical(task)).rabinKarp().spurious().isEmpty());
  }
}
