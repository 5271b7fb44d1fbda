package shiftlab.marking.diagnosis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import shiftlab.marking.Cell;
import shiftlab.marking.Marks;

/**
 * The causes of a sheet's wrong cells. A wrong cell that is listed nowhere here is a slip.
 *
 * @param diagnoses the best first
 * @param unknownMethods series of wrong cells, too long to be slips, that no rule explains
 * @param conversion present if the sheet surely has a notation that changes how its rows are read
 */
public record Findings(
    Marks marks,
    List<Diagnosis> diagnoses,
    List<List<Cell>> unknownMethods,
    @Nullable Conversion conversion) {
  /** The notation, and what is found on the sheet once it is rewritten in the lab's own. */
  public record Conversion(Diagnosis notation, Findings converted) {}

  /** The diagnosis of a trace that is the naive search from end to end, if this one is. */
  public Optional<Diagnosis> naiveTrace() {
    Marks meant = conversion == null ? marks : conversion.converted().marks();
    return diagnoses.stream()
        .filter(found -> found.mistake() == Mistake.SHIFT_BY_ONE && found.isSure())
        .findFirst()
        .filter(found -> meant.firstMissedSkip().isPresent());
  }

  /** The best diagnosis of each cell that has one. */
  public Map<Cell, Diagnosis> byCell() {
    Map<Cell, Diagnosis> byCell = new HashMap<>();
    diagnoses.forEach(
        diagnosis -> diagnosis.cells().forEach(cell -> byCell.putIfAbsent(cell, diagnosis)));
    return byCell;
  }
}
