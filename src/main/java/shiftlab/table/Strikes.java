package shiftlab.table;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Records which characters of a cell are struck through. A cell's text comes in runs, each with its
 * own formatting.
 */
final class Strikes {
  private final BitSet struck = new BitSet();
  private final BitSet inheriting = new BitSet();
  private int length;

  /** Adds the next run. Null means that the run is formatted as its cell is. */
  void add(int characters, @Nullable Boolean isStruck) {
    int end = (int) Math.min((long) length + Math.max(0, characters), Table.MAX_CELL_LENGTH);
    if (isStruck == null) {
      inheriting.set(length, end);
    } else if (isStruck) {
      struck.set(length, end);
    }
    length = end;
  }

  /** The text without what is struck through. Spaces always stay. */
  String unstruck(String text, boolean cellIsStruck) {
    return unstruck(text, 0, cellIsStruck);
  }

  /** The same for a piece of the text, which begins at this character. */
  String unstruck(String piece, int start, boolean cellIsStruck) {
    StringBuilder left = new StringBuilder();
    for (int i = 0; i < piece.length(); i++) {
      int at = start + i;
      boolean gone = (at >= length || inheriting.get(at)) ? cellIsStruck : struck.get(at);
      if (!gone || Character.isWhitespace(piece.charAt(i))) {
        left.append(piece.charAt(i));
      }
    }
    return left.toString();
  }
}
