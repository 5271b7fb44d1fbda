package shiftlab.sheet;

import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import shiftlab.http.Messages;
import shiftlab.marking.Cell;
import shiftlab.marking.Sheet;
import shiftlab.marking.typed.TypedSheet;
import shiftlab.search.Notation;
import shiftlab.solution.Formulas;

/** Writes the values of a sheet as a person would. */
public final class CellText {
  private CellText() {}

  /** Whether a phone's number pad is enough for a cell's value. Some pads have no minus sign. */
  static boolean takesDigitsOnly(Cell cell, Notation notation) {
    return cell.kind() != Cell.Kind.F || notation.value(0) >= 0;
  }

  /**
   * The keyboard for a field that stands alone. Number pads have no comma, and a set may need one.
   */
  public static String inputMode(Cell cell, Notation notation) {
    return !cell.kind().isSet() && takesDigitsOnly(cell, notation) ? "numeric" : "text";
  }

  /** In the notation of the messages. Empty if the cell is blank. */
  public static String of(Sheet sheet, Cell cell, Messages messages) {
    return asWritten(sheet.writtenIn(messages.notation()), cell, messages);
  }

  private static String asWritten(Sheet sheet, Cell cell, Messages messages) {
    Set<BigInteger> set = sheet.sets().get(cell);
    if (set != null) {
      return Formulas.listed(set.stream().sorted().toList(), messages);
    }
    BigInteger number = sheet.numbers().get(cell);
    return number == null ? "" : Formulas.signed(number);
  }

  /** A sheet on which only these cells are written. */
  static TypedSheet of(Sheet sheet, List<Cell> cells, Messages messages) {
    Sheet written = sheet.writtenIn(messages.notation());
    return TypedSheet.from(
        cells.stream()
            .collect(Collectors.toMap(Cell::name, cell -> asWritten(written, cell, messages))));
  }
}
