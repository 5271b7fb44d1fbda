package shiftlab.signal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;

/** A text as the codes of its tokens, each with its place in the text. */
final class Tokens {
  private static final long RADIX = 0x9E3779B97F4A7C15L;

  private int[] codes = new int[256];
  private int[] starts = new int[256];
  private int[] ends = new int[256];
  private int size;

  void add(int code, int start, int end) {
    if (size == codes.length) {
      codes = Arrays.copyOf(codes, 2 * size);
      starts = Arrays.copyOf(starts, 2 * size);
      ends = Arrays.copyOf(ends, 2 * size);
    }
    codes[size] = code;
    starts[size] = start;
    ends[size++] = end;
  }

  int size() {
    return size;
  }

  int start(int token) {
    return starts[token];
  }

  int end(int token) {
    return ends[token];
  }

  /** The Rabin–Karp hash of every run of so many tokens, modulo 2⁶⁴ and then cut to 31 bits. */
  int[] hashes(int length) {
    int[] hashes = new int[Math.max(0, size - length + 1)];
    long weight = 1;
    for (int i = 1; i < length; i++) {
      weight *= RADIX;
    }
    long hash = 0;
    for (int i = 0; i < size; i++) {
      hash = RADIX * (i < length ? hash : hash - codes[i - length] * weight) + codes[i];
      if (i >= length - 1) {
        hashes[i - length + 1] = (int) (((hash ^ (hash >>> 32)) * RADIX) >>> 33);
      }
    }
    return hashes;
  }

  /** The tokens that lie in a run with a known hash. */
  BitSet covered(int length, IntPredicate known) {
    BitSet covered = new BitSet();
    int[] hashes = hashes(length);
    for (int i = 0; i < hashes.length; i++) {
      if (known.test(hashes[i])) {
        covered.set(i, i + length);
      }
    }
    return covered;
  }
}
