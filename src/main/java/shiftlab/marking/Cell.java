package shiftlab.marking;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * One place on the sheet where a value is written. The index is the shift for a hash t, the
 * position i for f[i], the row from 1 in the trace, and otherwise 0.
 */
public record Cell(Kind kind, int index) {

  public static final Comparator<Cell> ORDER_OF_WORK =
      Comparator.comparing((Cell cell) -> cell.kind().section())
          .thenComparingInt(Cell::index)
          .thenComparing(Cell::kind);

  /** The kinds of cell, in the order of the work. */
  public enum Kind {
    H("h", SheetSection.H),
    P("p", SheetSection.P),
    T("t", SheetSection.HASHES),
    HITS("hits", SheetSection.HITS),
    SPURIOUS("spurious", SheetSection.HITS),
    RK_SHIFTS("rkShifts", SheetSection.RK_ANSWER),
    F("f", SheetSection.TABLE),
    MATCHED("matched", SheetSection.TRACE),
    BORDER("border", SheetSection.TRACE),
    NEXT("next", SheetSection.TRACE),
    KMP_SHIFTS("kmpShifts", SheetSection.KMP_ANSWER),
    POSITIONS("positions", SheetSection.KMP_ANSWER);

    private final String id;
    private final SheetSection section;

    Kind(String id, SheetSection section) {
      this.id = id;
      this.section = section;
    }

    public String id() {
      return id;
    }

    public SheetSection section() {
      return section;
    }

    /** Whether the cell holds a set of numbers rather than one. */
    public boolean isSet() {
      return section == SheetSection.HITS
          || section == SheetSection.RK_ANSWER
          || section == SheetSection.KMP_ANSWER;
    }
  }

  public static Cell of(Kind kind) {
    return new Cell(kind, 0);
  }

  /** The name in forms and JSON, such as {@code t.3} or {@code trace.2.next}. */
  public String name() {
    return switch (kind) {
      case T, F -> kind.id() + "." + index;
      case MATCHED, BORDER, NEXT -> "trace." + index + "." + kind.id();
      default -> kind.id();
    };
  }

  public Half half() {
    return kind.section().half();
  }

  // Marking is mostly looking cells up, and these two are faster than a record's own.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Cell cell && kind == cell.kind && index == cell.index;
  }

  @Override
  public int hashCode() {
    return 13 * index + kind.hashCode();
  }
}
