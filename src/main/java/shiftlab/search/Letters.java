package shiftlab.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An immutable string of code points, numbered from 1 as in the handout. */
public final class Letters {
  private final int[] codePoints;

  private Letters(int[] codePoints) {
    this.codePoints = codePoints;
  }

  public static Letters of(String text) {
    return new Letters(text.codePoints().toArray());
  }

  /** The text, or so many of its first letters and an ellipsis. */
  public static String shortened(String text, int most) {
    Letters letters = of(text);
    return letters.length() <= most ? text : letters.slice(1, most) + "…";
  }

  public int length() {
    return codePoints.length;
  }

  /** The code point at a position from 1 to the length. */
  public int at(int position) {
    return codePoints[position - 1];
  }

  public String letter(int position) {
    return Character.toString(at(position));
  }

  /** The letters from one position to another, both included. */
  public String slice(int first, int last) {
    return new String(codePoints, first - 1, last - first + 1);
  }

  public IntStream codePoints() {
    return Arrays.stream(codePoints);
  }

  /** How many letters of the pattern match at a shift, taking the first {@code known} on trust. */
  public int matchedAt(int shift, Letters pattern, int known) {
    int k = known;
    while (k < pattern.length() && at(shift + k + 1) == pattern.at(k + 1)) {
      k++;
    }
    return k;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Letters letters && Arrays.equals(codePoints, letters.codePoints);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(codePoints);
  }

  @Override
  public String toString() {
    return slice(1, length());
  }
}
