package shiftlab.sheet;

import java.util.List;
import java.util.stream.Stream;
import shiftlab.marking.Cell;
import shiftlab.marking.Cell.Kind;
import shiftlab.marking.typed.TypedSheet;

/**
 * Tells which feedback still holds once a marked sheet has been partly retyped. Feedback is about
 * the text that was marked, so it is dropped when a cell that it was built from changes. {@code
 * outdated-feedback.js} does the same while the student types.
 *
 * @param marked the text that was marked
 * @param typed the text that the sheet has at present
 */
record Edits(SheetTask worksheet, TypedSheet marked, TypedSheet typed) {
  /**
   * The names of the fields that some feedback was built from, and whether one has been retyped.
   */
  record Basis(String fields, boolean outdated) {}

  /** Whether the verdict still holds: neither the cell nor its context has changed. */
  boolean keepsVerdict(Cell cell) {
    return !changed(cell.name()) && context(cell).noneMatch(this::changed);
  }

  /** The cells that the hint and the picture for this cell quote. */
  Basis behindStep(Cell cell) {
    int index = cell.index();
    Stream<Cell> quoted =
        switch (cell.kind()) {
          case H, P, MATCHED -> Stream.of();
          case T ->
              index == 0 ? Stream.of() : Stream.of(Cell.of(Kind.H), new Cell(Kind.T, index - 1));
          case HITS ->
              Stream.concat(
                  Stream.of(Cell.of(Kind.P)),
                  SheetBlock.series(0, worksheet.task().lastShift(), Kind.T));
          case SPURIOUS -> Stream.of(Cell.of(Kind.HITS));
          case RK_SHIFTS -> Stream.of(Cell.of(Kind.HITS), Cell.of(Kind.SPURIOUS));
          case F -> SheetBlock.series(1, index - 1, Kind.F);
          case BORDER ->
              Stream.concat(
                  Stream.of(new Cell(Kind.MATCHED, index)),
                  SheetBlock.series(1, worksheet.task().m(), Kind.F));
          case NEXT -> Stream.of(new Cell(Kind.MATCHED, index), new Cell(Kind.BORDER, index));
          case KMP_SHIFTS -> SheetBlock.series(1, markedRows(), Kind.MATCHED, Kind.NEXT);
          case POSITIONS -> Stream.of(Cell.of(Kind.KMP_SHIFTS));
        };
    return basis(Stream.concat(context(cell), quoted.map(Cell::name)).toList());
  }

  /**
   * The cells that decide whether the trace is finished: its next shifts, and that of a new row.
   */
  Basis traceEnd() {
    return basis(SheetBlock.series(1, markedRows() + 1, Kind.NEXT).map(Cell::name).toList());
  }

  Basis basis(List<String> fields) {
    return new Basis(String.join(" ", fields), fields.stream().anyMatch(this::changed));
  }

  /** A draft that could not be read may name a row far past the limit. */
  private int markedRows() {
    return Math.min(marked.traceRows(), TypedSheet.MAX_TRACE_ROWS);
  }

  private boolean changed(String field) {
    return !worksheet.text(marked, field).equals(worksheet.text(typed, field));
  }

  /**
   * The fields that give a cell its meaning: the coding for a hash, and the start for a trace row.
   */
  private Stream<String> context(Cell cell) {
    return switch (cell.kind()) {
      case P, T, HITS, SPURIOUS ->
          worksheet.coding().byLetter().keySet().stream().map(TypedSheet::codingField);
      case MATCHED, BORDER, NEXT ->
          cell.index() == 1 ? Stream.of() : Stream.of(new Cell(Kind.NEXT, cell.index() - 1).name());
      default -> Stream.of();
    };
  }
}
