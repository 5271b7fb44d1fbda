package shiftlab.signal;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;

/**
 * An index from each fingerprint to the texts that have it, which finds similar texts without
 * comparing every pair. It also holds each fingerprint's weight. A text is known by its position in
 * the list that was indexed.
 */
final class FingerprintIndex {
  /**
   * Of the texts that have a fingerprint, only so many on either side in the index are looked at,
   * which keeps the search linear.
   */
  private static final int REACH = 10;

  private static final int CANDIDATES = 10;

  private final List<Fingerprints> texts;

  /** A fingerprint in the high half and its text in the low one, in ascending order. */
  private final long[] entries;

  private final int[][] entriesOf;
  private final float[] weights;
  private final float[] votes;

  /** {@code apart} is how many fingerprints the longer of two texts has to itself. */
  record Overlap(int shared, int shorter, int longer, double apart) {}

  /** The weight of the fingerprints that two texts share, and of all those of the lighter text. */
  record Weights(double shared, double lighter) {}

  FingerprintIndex(List<Fingerprints> texts) {
    this.texts = texts;
    entries = new long[texts.stream().mapToInt(Fingerprints::size).sum()];
    entriesOf = new int[texts.size()][];
    int next = 0;
    for (int text = 0; text < texts.size(); text++) {
      Fingerprints prints = texts.get(text);
      entriesOf[text] = new int[prints.size()];
      for (int i = 0; i < prints.size(); i++) {
        entries[next++] = ((long) prints.get(i) << 32) | text;
      }
    }
    Arrays.sort(entries);
    int[] filled = new int[texts.size()];
    for (int entry = 0; entry < entries.length; entry++) {
      int text = (int) entries[entry];
      entriesOf[text][filled[text]++] = entry;
    }
    weights = new float[entries.length];
    votes = new float[texts.size()];
    weigh(text -> text, holders -> 1.0 / holders);
  }

  /**
   * Weighs each fingerprint by how many groups have it. {@code groupOf} names a text's group by the
   * position of one of its texts.
   */
  void weigh(IntUnaryOperator groupOf, IntToDoubleFunction weight) {
    int[] lastSeen = new int[texts.size()];
    int start = 0;
    while (start < entries.length) {
      int end = start;
      int groups = 0;
      for (; end < entries.length && samePrint(start, end); end++) {
        int group = groupOf.applyAsInt((int) entries[end]);
        groups += lastSeen[group] == start + 1 ? 0 : 1;
        lastSeen[group] = start + 1;
      }
      Arrays.fill(weights, start, end, (float) weight.applyAsDouble(groups));
      start = end;
    }
  }

  /** The few texts that share most of this one's rarer fingerprints, but none of its own group. */
  int[] candidates(int text, IntUnaryOperator groupOf) {
    int[] met = new int[2 * REACH * entriesOf[text].length];
    int count = 0;
    for (int entry : entriesOf[text]) {
      for (int step = -1; step <= 1; step += 2) {
        for (int near = entry + step;
            Math.abs(near - entry) <= REACH && samePrint(entry, near);
            near += step) {
          int other = (int) entries[near];
          if (votes[other] == 0) {
            met[count++] = other;
          }
          votes[other] += weights[entry];
        }
      }
    }
    // The bits of positive floats are in the order of their values.
    long[] best = new long[CANDIDATES];
    for (int i = 0; i < count; i++) {
      long ranked = ((long) Float.floatToIntBits(votes[met[i]]) << 32) | met[i];
      votes[met[i]] = 0;
      if (ranked > best[0] && groupOf.applyAsInt(met[i]) != groupOf.applyAsInt(text)) {
        best[0] = ranked;
        Arrays.sort(best);
      }
    }
    return Arrays.stream(best).filter(one -> one != 0).mapToInt(one -> (int) one).toArray();
  }

  Overlap overlap(int one, int other) {
    Fingerprints left = texts.get(one);
    Fingerprints right = texts.get(other);
    int leftSize = left.comparableWith(right);
    int rightSize = right.comparableWith(left);
    int shared = (int) left.sumOverShared(right, unused -> 1);
    int longer = Math.max(leftSize, rightSize);
    return new Overlap(
        shared,
        Math.min(leftSize, rightSize),
        longer,
        (1 - (double) shared / longer) * Math.max(left.total(), right.total()));
  }

  Weights weights(int one, int other) {
    Fingerprints left = texts.get(one);
    Fingerprints right = texts.get(other);
    return new Weights(
        left.sumOverShared(right, i -> weights[entriesOf[one][i]]),
        Math.min(
            weightOf(one, left.comparableWith(right)),
            weightOf(other, right.comparableWith(left))));
  }

  private double weightOf(int text, int size) {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += weights[entriesOf[text][i]];
    }
    return sum;
  }

  private boolean samePrint(int entry, int other) {
    return other >= 0 && other < entries.length && entries[entry] >>> 32 == entries[other] >>> 32;
  }
}
