package shiftlab.variant;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Which variant of a set each list number gets: the one of that number. The list numbers that have
 * none, in a gap or past the end, take the variants in turn from the first, so that they share them
 * evenly.
 *
 * @param numbers the variants' numbers in ascending order; at least one
 */
public record Numbering(List<Integer> numbers) {
  private static final int MOST_SKIPPED = 50;

  /** A list number in a gap of the numbering, and the variant that it gets. */
  public record Skipped(int listNumber, int variant) {}

  public static Numbering of(VariantSet set) {
    return new Numbering(set.variants().stream().map(Variant::number).toList());
  }

  public int variantFor(int listNumber) {
    int found = Collections.binarySearch(numbers, listNumber);
    if (found >= 0) {
      return listNumber;
    }
    int variantsBelow = -found - 1;
    return numbers.get(Math.floorMod(listNumber - 1 - variantsBelow, numbers.size()));
  }

  /** The first list numbers in the gaps, as many as a large group has. */
  public List<Skipped> skipped() {
    return IntStream.range(1, numbers.get(numbers.size() - 1))
        .filter(number -> variantFor(number) != number)
        .limit(MOST_SKIPPED)
        .mapToObj(number -> new Skipped(number, variantFor(number)))
        .toList();
  }
}
