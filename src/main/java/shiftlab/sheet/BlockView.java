package shiftlab.sheet;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One block of a sheet as it is drawn.
 *
 * @param style its classes in the style sheets
 * @param help what is to be written in it, a paragraph each
 * @param aid the letters and numbers that its cells need
 * @param lead the given value that a table in some notations begins with
 * @param columns the headings of the trace
 * @param rows the same cells row by row, if this is the trace
 * @param codingOffers present if this is the coding, and the student may choose it
 */
record BlockView(
    SheetBlock block,
    String style,
    @Nullable String heading,
    List<String> help,
    @Nullable Picture aid,
    @Nullable CellView lead,
    List<CellView> cells,
    List<String> columns,
    List<Row> rows,
    @Nullable List<CodingOffer> codingOffers,
    Remarks.@Nullable TraceNotice notice) {

  /** A row of the trace, and the shift at which it starts. */
  record Row(String start, CellView matched, CellView border, CellView next) {
    List<CellView> cells() {
      return List.of(matched, border, next);
    }
  }

  boolean isCoding() {
    return block == SheetBlock.CODING;
  }

  boolean isTrace() {
    return block == SheetBlock.TRACE;
  }
}
