package shiftlab.marking.diagnosis;

import java.util.function.IntUnaryOperator;
import shiftlab.search.Letters;
import shiftlab.search.PrefixTable;

/** Tables that students write in place of f. Each is indexed from 1 and takes linear time. */
final class OtherTables {
  private OtherTables() {}

  static int[] shortestBorders(PrefixTable table) {
    int[] shortest = new int[table.steps().size() + 1];
    for (int i = 1; i < shortest.length; i++) {
      int k = table.f(i);
      shortest[i] = shortest[k] > 0 ? shortest[k] : k;
    }
    return shortest;
  }

  static int[] bordersWithoutOverlap(Letters pattern, PrefixTable table) {
    int[] borders = new int[pattern.length() + 1];
    for (int i = 2; i < borders.length; i++) {
      int k = borders[i - 1];
      while (k > 0 && (pattern.at(k + 1) != pattern.at(i) || 2 * (k + 1) > i)) {
        k = table.f(k);
      }
      borders[i] = pattern.at(k + 1) == pattern.at(i) ? k + 1 : 0;
    }
    return borders;
  }

  static int[] zFunction(Letters pattern) {
    return zFunction(pattern.length(), pattern::at);
  }

  /** How far P agrees with P[1..i] read backwards: the Z-function of P followed by its mirror. */
  static int[] mirroredBorders(Letters pattern) {
    int m = pattern.length();
    int[] z = zFunction(2 * m, i -> pattern.at(i <= m ? i : 2 * m + 1 - i));
    int[] borders = new int[m + 1];
    for (int i = 1; i <= m; i++) {
      borders[i] = Math.min(i - 1, z[2 * m + 1 - i]);
    }
    return borders;
  }

  private static int[] zFunction(int length, IntUnaryOperator letter) {
    int[] z = new int[length + 1];
    int from = 1;
    for (int i = 2; i <= length; i++) {
      int reach = from + z[from];
      int k = i < reach ? Math.min(reach - i, z[i - from + 1]) : 0;
      while (i + k <= length && letter.applyAsInt(k + 1) == letter.applyAsInt(i + k)) {
        k++;
      }
      z[i] = k;
      if (i + k > reach) {
        from = i;
      }
    }
    return z;
  }
}
