package shiftlab.marking.cost;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import shiftlab.marking.Cell;
import shiftlab.marking.SheetSection;
import shiftlab.marking.diagnosis.Diagnosis;
import shiftlab.marking.diagnosis.MistakeKind;

/**
 * One line in the list of what a sheet lost, and why.
 *
 * @param diagnosis present where the reason is a named mistake
 * @param kind present where that mistake was charged once, by its kind
 * @param cells the cells at fault, in the order of the work; a missing row has none
 * @param sections those that lost credit by it
 * @param points out of the sheet's 100, to two decimals
 */
public record Deduction(
    Reason reason,
    @Nullable Diagnosis diagnosis,
    @Nullable MistakeKind kind,
    List<Cell> cells,
    List<SheetSection> sections,
    BigDecimal points) {

  /** Why credit was lost. */
  public enum Reason {
    MISTAKE,
    /** Too many wrong cells in one series to be slips, and no rule explains them. */
    UNKNOWN_METHOD,
    SLIP,
    /** Answers that too little work supports. */
    NO_WORK,
    /** Empty cells, and the rows that an unfinished trace lacks. */
    BLANK;

    public String id() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }
}
