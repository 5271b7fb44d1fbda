package shiftlab.marking;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** How much of the sheet a practice task asks for. */
public enum Skill {
  ALL(SheetSection.H, SheetSection.KMP_ANSWER),
  RABIN_KARP(SheetSection.H, SheetSection.RK_ANSWER),
  KMP(SheetSection.TABLE, SheetSection.KMP_ANSWER),
  HASHES(SheetSection.H, SheetSection.HASHES),
  TABLE(SheetSection.TABLE, SheetSection.TABLE),
  /** The table is given. */
  TRACE(SheetSection.TRACE, SheetSection.KMP_ANSWER);

  private final SheetSection first;
  private final SheetSection last;

  Skill(SheetSection first, SheetSection last) {
    this.first = first;
    this.last = last;
  }

  /** The half in which the work begins. */
  public Half half() {
    return first.half();
  }

  public Set<SheetSection> sections() {
    return EnumSet.range(first, last);
  }

  /** The filled cells of a sheet that belong to this skill, in the order of the work. */
  public List<Cell> cells(Sheet sheet) {
    Set<SheetSection> asked = sections();
    return Stream.concat(sheet.numbers().keySet().stream(), sheet.sets().keySet().stream())
        .filter(cell -> asked.contains(cell.kind().section()))
        .sorted(Cell.ORDER_OF_WORK)
        .toList();
  }
}
