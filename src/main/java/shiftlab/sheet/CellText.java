package shiftlab.sheet;

import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import shiftlab.http.Messages;
import shiftlab.marking.Cell;
import shiftlab.marking.Sheet;
import shiftlab.marking.typed.TypedSheet;
import shiftlab.solution.Formulas;

/** Writes the values of a sheet as a person would. */
public final class CellText {
  private CellText() {}

  /** Empty if the cell is blank. */
  public static String of(Sheet sheet, Cell cell, Messages messages) {
    Set<BigInteger> set = sheet.sets().get(cell);
    if (set != null) {
      return Formulas.listed(set.stream().sorted().toList(), messages);
    }
    BigInteger number = sheet.numbers().get(cell);
    return number == null ? "" : Formulas.signed(number);
  }

  /** A sheet on which only these cells are written. */
  static TypedSheet of(Sheet sheet, List<Cell> cells, Messages messages) {
    return TypedSheet.from(
        cells.stream().collect(Collectors.toMap(Cell::name, cell -> of(sheet, cell, messages))));
  }
}
