package shiftlab.marking.simulation;

import java.math.BigInteger;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import shiftlab.marking.Cell;
import shiftlab.marking.Cell.Kind;
import shiftlab.marking.Sheet;

/**
 * Fills in a simulated student's sheet. Each method takes the value that the student means, and
 * returns the one that was written. They differ in a cell that has a slip, which is given as a
 * random number that picks another plausible value.
 */
final class SheetWriter {
  private final Sheet.Builder sheet;
  private final Map<Cell, Long> slips;
  private final Sheet given;
  private final Set<Cell> cells = new LinkedHashSet<>();

  /**
   * The values that {@code given} holds are copied, whatever the student would have written there.
   */
  SheetWriter(Sheet given, Map<Cell, Long> slips) {
    this.given = given;
    sheet = new Sheet.Builder(given.task(), given.coding());
    this.slips = slips;
  }

  /**
   * Writes a number. A slip gives another from {@code least} to {@code most}, or the next higher if
   * that range holds no other.
   */
  BigInteger number(Kind kind, int index, BigInteger meant, int least, int most) {
    Long slip = slipIn(new Cell(kind, index));
    BigInteger value = Objects.requireNonNullElse(given.number(kind, index), meant);
    if (slip != null) {
      value = BigInteger.valueOf((long) least + Math.floorMod(slip, Math.max(1, most - least)));
      value = value.compareTo(meant) >= 0 ? value.add(BigInteger.ONE) : value;
    }
    sheet.number(kind, index, value);
    return value;
  }

  int number(Kind kind, int index, int meant, int least, int most) {
    return number(kind, index, BigInteger.valueOf(meant), least, most).intValue();
  }

  /** Writes a set; a slip adds or leaves out one number from {@code least} to {@code most}. */
  Set<Integer> set(Kind kind, Collection<Integer> meant, int least, int most) {
    Long slip = slipIn(Cell.of(kind));
    Set<BigInteger> copied = given.set(kind);
    Set<Integer> values =
        new TreeSet<>(copied == null ? meant : copied.stream().map(BigInteger::intValue).toList());
    if (slip != null) {
      int toggled = least + Math.floorMod(slip, most - least + 1);
      if (!values.remove(toggled)) {
        values.add(toggled);
      }
    }
    sheet.shifts(kind, values);
    return values;
  }

  boolean isGiven(Kind kind, int index) {
    return given.number(kind, index) != null;
  }

  /** The cells written so far, in the order of the work. */
  Set<Cell> cells() {
    return cells;
  }

  Sheet sheet() {
    return sheet.build();
  }

  private @Nullable Long slipIn(Cell cell) {
    cells.add(cell);
    return slips.get(cell);
  }
}
