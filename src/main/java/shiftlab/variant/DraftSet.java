package shiftlab.variant;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import shiftlab.search.Task;

/** A set that has not been checked. {@link HealthReport} turns it into a {@link VariantSet}. */
public record DraftSet(String id, int radix, List<VariantRow> rows) {
  public static final int MAX_VARIANTS = 1_000;
  public static final int MAX_NUMBER = 999_999;

  /** The longest text that makes a worksheet: it has a cell for every shift. */
  public static final int MAX_TEXT_LENGTH = 100;

  public DraftSet {
    rows = List.copyOf(rows);
  }

  public static DraftSet of(VariantSet set) {
    return new DraftSet(
        set.id(), set.radix(), set.variants().stream().map(VariantRow::of).toList());
  }

  /** The set with the look-alikes of every row mended. */
  public DraftSet mended() {
    return new DraftSet(id, radix, rows.stream().map(VariantRow::mended).toList());
  }

  /**
   * The least radix that has a digit for each letter of any row, and that no row's prime divides.
   */
  public int fittingRadix() {
    int least = rows.stream().mapToInt(VariantRow::differentLetters).reduce(2, Math::max);
    int[] primes =
        rows.stream()
            .flatMap(row -> row.primeValue().stream())
            .filter(prime -> prime.bitLength() < Integer.SIZE)
            .mapToInt(BigInteger::intValue)
            .filter(prime -> prime > 1)
            .distinct()
            .toArray();
    return IntStream.rangeClosed(least, Task.MAX_RADIX)
        .filter(radix -> IntStream.of(primes).noneMatch(prime -> radix % prime == 0))
        .findFirst()
        .orElse(least);
  }
}
