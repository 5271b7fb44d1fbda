package shiftlab.marking.diagnosis;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shiftlab.marking.Cell;
import shiftlab.marking.Marks;

/**
 * How well a method fits a sheet.
 *
 * @param explained the wrong cells whose values it gives
 * @param support the cells that speak for it, which may include rows that the marking never reached
 * @param echoes wrong cells of a later part that only repeat the mistake
 * @param converted the sheet marked as its author meant it, if the method changes how it is read
 */
record Match(
    List<Cell> explained,
    int support,
    int contradictions,
    List<Cell> echoes,
    @Nullable Marks converted) {
  static final int LEAST_SUPPORT = 2;

  /** People apply a method and slip as well. */
  private static final int SUPPORT_PER_SLIP = 4;

  Match(List<Cell> explained, int support, int contradictions) {
    this(explained, support, contradictions, List.of(), null);
  }

  /** Echoes confirm a method that already fits, and no other. */
  Match withEchoes(List<Cell> cells) {
    if (!holds()) {
      return this;
    }
    return new Match(explained, support + cells.size(), contradictions, cells, converted);
  }

  /** Whether it fits without fault, or so widely that the faults are slips. */
  boolean holds() {
    return contradictions == 0 || isConclusive();
  }

  int strength() {
    return support - contradictions;
  }

  boolean isConclusive() {
    return support >= LEAST_SUPPORT && SUPPORT_PER_SLIP * contradictions <= support;
  }

  List<Cell> cells() {
    return echoes.isEmpty()
        ? explained
        : Stream.concat(explained.stream(), echoes.stream()).toList();
  }
}
