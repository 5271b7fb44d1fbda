package shiftlab.marking.diagnosis;

import java.util.List;
import shiftlab.marking.Cell;

/**
 * A wrong method, in one of its {@linkplain Mistake#forms forms}, with the wrong cells that it
 * explains, in the order of the work. There may be none: a missing row is no cell.
 */
public record Diagnosis(Mistake mistake, Confidence confidence, List<Cell> cells, String form) {
  public Diagnosis {
    cells = List.copyOf(cells);
  }

  public boolean isSure() {
    return confidence == Confidence.SURE;
  }
}
