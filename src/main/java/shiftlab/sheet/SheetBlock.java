package shiftlab.sheet;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shiftlab.marking.Cell;
import shiftlab.marking.Cell.Kind;
import shiftlab.marking.Half;
import shiftlab.search.Task;

/**
 * The layout of a sheet: its blocks in the order of the work, and the cells in each. A block's
 * style is its class in {@code sheet.css}.
 */
enum SheetBlock {
  /** A digit for each different letter. */
  CODING(Half.RABIN_KARP, Shape.SQUARES, "coding"),
  /** Room to write the text in digits. Only paper needs it: on a screen, the aids do this. */
  TEXT_DIGITS(Half.RABIN_KARP, Shape.SQUARES, "in-digits"),
  /** The same for the pattern. */
  PATTERN_DIGITS(Half.RABIN_KARP, Shape.SQUARES, "in-digits"),
  CONSTANTS(Half.RABIN_KARP, Shape.SQUARES, "constants"),
  HASHES(Half.RABIN_KARP, Shape.SQUARES, "hashes"),
  HITS(Half.RABIN_KARP, Shape.LINES, "hits"),
  TABLE(Half.KMP, Shape.SQUARES, "prefixes"),
  /** The text with its letters numbered, on a paper that has no Rabin–Karp half to show it. */
  TEXT(Half.KMP, Shape.SQUARES, "numbered"),
  TRACE(Half.KMP, Shape.ROWS, "steps"),
  ANSWER(Half.KMP, Shape.LINES, "occurrences");

  /** How a block's cells are arranged. */
  enum Shape {
    /** Side by side, each under a short caption. */
    SQUARES,
    /** Each with its whole label. */
    LINES,
    /** In the rows of a table. */
    ROWS
  }

  private final Half half;
  private final Shape shape;
  private final String style;

  SheetBlock(Half half, Shape shape, String style) {
    this.half = half;
    this.shape = shape;
    this.style = style;
  }

  Half half() {
    return half;
  }

  String style() {
    return style;
  }

  Shape shapeIn(SheetMode mode) {
    return this == CONSTANTS && mode == SheetMode.REPORT ? Shape.LINES : shape;
  }

  boolean isShown(SheetTask worksheet, SheetMode mode) {
    return worksheet.asks(half)
        && switch (this) {
          case CODING -> mode.hasInputs() || mode.isPaper();
          case TEXT_DIGITS, PATTERN_DIGITS -> mode.isPaper();
          case TEXT -> mode.isPaper() && !worksheet.asks(Half.RABIN_KARP);
          default -> true;
        };
  }

  /** The cells that are marked. The blocks of letters have none. */
  Stream<Cell> cells(Task task, int traceRows) {
    return switch (this) {
      case CODING, TEXT_DIGITS, PATTERN_DIGITS, TEXT -> Stream.of();
      case CONSTANTS -> series(0, 0, Kind.H, Kind.P);
      case HASHES -> series(0, task.lastShift(), Kind.T);
      case HITS -> series(0, 0, Kind.HITS, Kind.SPURIOUS, Kind.RK_SHIFTS);
      case TABLE -> series(1, task.m(), Kind.F);
      case TRACE -> series(1, traceRows, Kind.MATCHED, Kind.BORDER, Kind.NEXT);
      case ANSWER -> series(0, 0, Kind.KMP_SHIFTS, Kind.POSITIONS);
    };
  }

  /** A cell of each kind at each index from the first to the last. */
  static Stream<Cell> series(int first, int last, Kind... kinds) {
    return IntStream.rangeClosed(first, last)
        .boxed()
        .flatMap(index -> Arrays.stream(kinds).map(kind -> new Cell(kind, index)));
  }
}
