package shiftlab.signal;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A text's fingerprints: hashes of its passages, in ascending order. A long text keeps only its
 * smallest ones, which are a fair sample that any copy of it shares.
 */
final class Fingerprints {
  private static final int MOST = 160;

  private final int[] hashes;
  private final int total;

  private Fingerprints(int[] hashes, int total) {
    this.hashes = hashes;
    this.total = total;
  }

  /** Winnowing takes the smallest hash of each window, so shared passages give the same choice. */
  static Fingerprints winnowed(int[] hashes, int window) {
    int[] chosen = new int[hashes.length];
    int count = 0;
    for (int start = 0; start + window <= hashes.length; start++) {
      int least = hashes[start];
      for (int i = 1; i < window; i++) {
        least = Math.min(least, hashes[start + i]);
      }
      if (count == 0 || chosen[count - 1] != least) {
        chosen[count++] = least;
      }
    }
    Arrays.sort(chosen, 0, count);
    int distinct = 0;
    for (int i = 0; i < count; i++) {
      if (distinct == 0 || chosen[distinct - 1] != chosen[i]) {
        chosen[distinct++] = chosen[i];
      }
    }
    return new Fingerprints(Arrays.copyOf(chosen, Math.min(distinct, MOST)), distinct);
  }

  int size() {
    return hashes.length;
  }

  /** How many there were before the sample was taken. */
  int total() {
    return total;
  }

  int get(int index) {
    return hashes[index];
  }

  /** How many are small enough that the other text would have kept them too. */
  int comparableWith(Fingerprints other) {
    if (other.total == other.size()) {
      return size();
    }
    int place = Arrays.binarySearch(hashes, other.get(MOST - 1));
    return place >= 0 ? place + 1 : -place - 1;
  }

  /** Adds up a value for each shared fingerprint, which goes by its index here. */
  double sumOverShared(Fingerprints other, IntToDoubleFunction value) {
    double sum = 0;
    int j = 0;
    for (int i = 0; i < hashes.length; i++) {
      while (j < other.hashes.length && other.hashes[j] < hashes[i]) {
        j++;
      }
      if (j < other.hashes.length && other.hashes[j] == hashes[i]) {
        sum += value.applyAsDouble(i);
      }
    }
    return sum;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Fingerprints prints && Arrays.equals(hashes, prints.hashes);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(hashes);
  }
}
