package shiftlab.marking.diagnosis;

import java.util.List;
import shiftlab.marking.Cell;

/**
 * A wrong method, in one of its {@linkplain Mistake#forms forms}, with the wrong cells that it
 * explains, in the order of the work. There may be none: a missing row is no cell.
 *
 * @param sureOfKind whether it is sure, or in doubt only between mistakes of one kind, which cost
 *     the same
 */
public record Diagnosis(
    Mistake mistake, Confidence confidence, List<Cell> cells, String form, boolean sureOfKind) {
  public Diagnosis {
    cells = List.copyOf(cells);
  }

  Diagnosis withCells(List<Cell> other) {
    return new Diagnosis(mistake, confidence, other, form, sureOfKind);
  }

  public boolean isSure() {
    return confidence == Confidence.SURE;
  }
}
