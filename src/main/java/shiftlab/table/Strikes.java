package shiftlab.table;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Which characters of a text are struck through, as its runs of formatting come. */
final class Strikes {
  private final BitSet struck = new BitSet();
  private final BitSet inheriting = new BitSet();
  private int length;

  /** A run that says nothing, as null, is like its cell. No cell is longer than is kept here. */
  void add(int characters, @Nullable Boolean isStruck) {
    int end = (int) Math.min((long) length + Math.max(0, characters), Table.MAX_CELL_LENGTH);
    if (isStruck == null) {
      inheriting.set(length, end);
    } else if (isStruck) {
      struck.set(length, end);
    }
    length = end;
  }

  /** What is left of the text. */
  String standing(String text, boolean cellIsStruck) {
    return standing(text, 0, cellIsStruck);
  }

  /** The same for a piece of the text, which begins at this character. */
  String standing(String piece, int start, boolean cellIsStruck) {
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
