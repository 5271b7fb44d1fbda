package shiftlab.sheet;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shiftlab.marking.Cell;
import shiftlab.marking.Cell.Kind;
import shiftlab.marking.typed.TypedSheet;

/**
 * What has been retyped since a sheet was marked. Feedback speaks of the marked text, so it lapses
 * with the cells that it rests on. {@code verdicts.js} carries this on in the browser.
 */
record Edits(SheetTask worksheet, TypedSheet marked, TypedSheet typed) {
  /** The fields that a piece of feedback rests on, and whether one of them has been retyped. */
  record Basis(String fields, boolean outdated) {}

  /** A hash is one under its coding, and a row is one at its shift. */
  boolean keepVerdict(Cell cell) {
    return !touch(cell.name()) && footing(cell).noneMatch(this::touch);
  }

  /** The cells that the step and the picture of this one are made from. */
  Basis behindStep(Cell cell) {
    int index = cell.index();
    Stream<Cell> quoted =
        switch (cell.kind()) {
          case H, P, MATCHED -> Stream.of();
          case T ->
              index == 0 ? Stream.of() : Stream.of(Cell.of(Kind.H), new Cell(Kind.T, index - 1));
          case HITS ->
              Stream.concat(
                  Stream.of(Cell.of(Kind.P)), series(Kind.T, 0, worksheet.task().lastShift()));
          case SPURIOUS -> Stream.of(Cell.of(Kind.HITS));
          case RK_SHIFTS -> Stream.of(Cell.of(Kind.HITS), Cell.of(Kind.SPURIOUS));
          case F -> series(Kind.F, 1, index - 1);
          case BORDER ->
              Stream.concat(
                  Stream.of(new Cell(Kind.MATCHED, index)),
                  series(Kind.F, 1, worksheet.task().m()));
          case NEXT -> Stream.of(new Cell(Kind.MATCHED, index), new Cell(Kind.BORDER, index));
          case KMP_SHIFTS ->
              Stream.of(Kind.MATCHED, Kind.NEXT).flatMap(kind -> series(kind, 1, markedRows()));
          case POSITIONS -> Stream.of(Cell.of(Kind.KMP_SHIFTS));
        };
    return basis(Stream.concat(footing(cell), quoted.map(Cell::name)).toList());
  }

  /** Whether the trace reaches its end rests on its shifts, and on one more if that is added. */
  Basis traceEnd() {
    return basis(series(Kind.NEXT, 1, markedRows() + 1).map(Cell::name).toList());
  }

  Basis basis(List<String> fields) {
    return new Basis(String.join(" ", fields), fields.stream().anyMatch(this::touch));
  }

  /** A draft that could not be read may name a row far past the limit. */
  private int markedRows() {
    return Math.min(marked.traceRows(), TypedSheet.MAX_TRACE_ROWS);
  }

  private boolean touch(String field) {
    return !worksheet.text(marked, field).equals(worksheet.text(typed, field));
  }

  private Stream<String> footing(Cell cell) {
    return switch (cell.kind()) {
      case P, T, HITS, SPURIOUS ->
          worksheet.coding().byLetter().keySet().stream().map(TypedSheet::codingField);
      case MATCHED, BORDER, NEXT ->
          cell.index() == 1 ? Stream.of() : Stream.of(new Cell(Kind.NEXT, cell.index() - 1).name());
      default -> Stream.of();
    };
  }

  private static Stream<Cell> series(Kind kind, int first, int last) {
    return IntStream.rangeClosed(first, last).mapToObj(index -> new Cell(kind, index));
  }
}
