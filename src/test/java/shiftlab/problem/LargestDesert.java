package shiftlab.problem;

import java.util.Collections;

/** Inputs of the largest size that {@code desert} allows, for timing {@link Exercise#solve}. */
public final class LargestDesert {
  private LargestDesert() {}

  /** All sand, with the small picture half as high: the worst case for comparing cell by cell. */
  public static String input() {
    return new Desert(
            Collections.nCopies(Desert.MAX_ROWS / 2, ".".repeat(Desert.SMALL_WIDTH)),
            Collections.nCopies(Desert.MAX_ROWS, ".".repeat(Desert.LARGE_WIDTH)))
        .input();
  }
}
