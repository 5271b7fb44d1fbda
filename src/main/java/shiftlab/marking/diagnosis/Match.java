package shiftlab.marking.diagnosis;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shiftlab.marking.Cell;
import shiftlab.marking.Marks;

/**
 * How well a wrong method fits a sheet.
 *
 * @param explained the wrong cells whose values it gives
 * @param support how many cells speak for it, which may include rows that the marking never reached
 * @param contradictions how many cells it would have filled otherwise
 * @param echoes wrong cells of a later section that only repeat the mistake
 * @param converted the sheet marked as its author meant it, if the method changes how it is read
 * @param decisive whether the sheet is this mistake by definition, whatever else fits it
 */
record Match(
    List<Cell> explained,
    int support,
    int contradictions,
    List<Cell> echoes,
    @Nullable Marks converted,
    boolean decisive) {
  static final int LEAST_SUPPORT = 2;

  /**
   * One contradiction is allowed for so much support, since a student with a wrong method may also
   * slip.
   */
  private static final int SUPPORT_PER_SLIP = 4;

  Match(List<Cell> explained, int support, int contradictions) {
    this(explained, support, contradictions, List.of(), null, false);
  }

  /** Adds echoes as support, but only to a method that fits without them. */
  Match withEchoes(List<Cell> cells) {
    if (!holds()) {
      return this;
    }
    return new Match(explained, support + cells.size(), contradictions, cells, converted, decisive);
  }

  /** Whether it fits without fault, or so widely that the faults are slips. */
  boolean holds() {
    return contradictions == 0 || isConclusive();
  }

  int strength() {
    return support - contradictions;
  }

  boolean isConclusive() {
    return decisive || (support >= LEAST_SUPPORT && SUPPORT_PER_SLIP * contradictions <= support);
  }

  List<Cell> cells() {
    return echoes.isEmpty()
        ? explained
        : Stream.concat(explained.stream(), echoes.stream()).toList();
  }
}
