package shiftlab.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The ways in which books write the prefix table of one pattern. */
public enum TableConvention {
  /** f[1..m], also written π. */
  PREFIX_FUNCTION(1),
  /** The same values in an array that starts at 0. */
  FROM_ZERO(0),
  /** Morris and Pratt's: −1, then f[1..m]. */
  SENTINEL(0),
  /** f − 1: the index, from 0, of the border's last letter. */
  MINUS_ONE(0),
  /** The sentinel table, less the borders that would bring back the letter that has just failed. */
  KNUTH(0),
  /** The number of the letter to compare after letter i fails: 0, then f[i−1] + 1. */
  NEXT_FROM_ONE(1);

  private final int firstIndex;

  TableConvention(int firstIndex) {
    this.firstIndex = firstIndex;
  }

  public int firstIndex() {
    return firstIndex;
  }

  public List<Integer> values(Letters pattern) {
    PrefixTable table = PrefixTable.of(pattern);
    List<Integer> f = table.values();
    return switch (this) {
      case PREFIX_FUNCTION, FROM_ZERO -> f;
      case SENTINEL -> Stream.concat(Stream.of(-1), f.stream()).toList();
      case MINUS_ONE -> f.stream().map(value -> value - 1).toList();
      case KNUTH -> Arrays.stream(table.strong(pattern)).boxed().toList();
      case NEXT_FROM_ONE ->
          SENTINEL.values(pattern).stream().limit(f.size()).map(value -> value + 1).toList();
    };
  }
}
