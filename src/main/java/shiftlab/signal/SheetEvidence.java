package shiftlab.signal;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import shiftlab.marking.Cell;
import shiftlab.marking.Half;
import shiftlab.marking.Marks;

/** The cells of a worksheet that bear a signal out. */
public final class SheetEvidence {
  private SheetEvidence() {}

  /**
   * A half that is switched off must be blank in both sheets.
   *
   * @param other the classmate's attempt that the signal names, the solved sheet under their coding
   *     where that is attempt 0, or null for guessing
   */
  public static List<Cell> cells(Signal.Kind kind, Marks own, @Nullable Marks other) {
    SheetFacts facts = SheetFacts.of(own);
    Set<Half> whole = EnumSet.allOf(Half.class);
    if (kind == Signal.Kind.GUESSING) {
      return facts.unexplained(whole).mapToObj(facts::cell).toList();
    }
    if (other == null || !other.sheet().task().equals(facts.task())) {
      return List.of();
    }
    return switch (kind) {
      case CLASSMATES_CODING ->
          facts.fitting(SheetFacts.of(other)).stream().mapToObj(Hashes::cellAt).toList();
      case SAME_WRONG_VALUES ->
          facts.sharedWith(SheetFacts.of(other), whole).mapToObj(facts::cell).toList();
      default -> List.of();
    };
  }
}
