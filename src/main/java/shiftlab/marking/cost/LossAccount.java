package shiftlab.marking.cost;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import shiftlab.marking.Cell;
import shiftlab.marking.Scheme;
import shiftlab.marking.Score;
import shiftlab.marking.SheetSection;
import shiftlab.marking.diagnosis.Diagnosis;
import shiftlab.marking.diagnosis.MistakeKind;

/**
 * One cause of lost credit, such as a mistake or a slip: the cells that it is to blame for, and
 * what the {@link Ledger} has charged to it so far.
 */
final class LossAccount {
  private final Deduction.Reason reason;
  private final @Nullable Diagnosis diagnosis;
  private final @Nullable MistakeKind kind;
  private final List<Cell> cells = new ArrayList<>();
  private final Map<SheetSection, Integer> weights = new EnumMap<>(SheetSection.class);
  private final Map<SheetSection, BigFraction> losses = new EnumMap<>(SheetSection.class);

  LossAccount(Deduction.Reason reason) {
    this.reason = reason;
    diagnosis = null;
    kind = null;
  }

  LossAccount(Diagnosis diagnosis, Marking marking) {
    reason = Deduction.Reason.MISTAKE;
    this.diagnosis = diagnosis;
    kind = marking == Marking.METHOD && diagnosis.sureOfKind() ? diagnosis.mistake().kind() : null;
  }

  /** The mistake's kind if it is charged once, by that kind; null if it is charged cell by cell. */
  @Nullable MistakeKind kind() {
    return kind;
  }

  /** Whether it costs a fixed share of a section, however many of its cells are wrong. */
  boolean isForgiven() {
    return kind == MistakeKind.NOTATION || kind == MistakeKind.STEP;
  }

  /**
   * Whether its wrong cells in this section only copy values from another book's form of the table.
   */
  boolean isEchoedIn(SheetSection section) {
    return diagnosis != null && diagnosis.mistake().isConvention() && section != SheetSection.TABLE;
  }

  void add(Cell cell, int weight) {
    cells.add(cell);
    weights.merge(cell.kind().section(), weight, Integer::sum);
  }

  /** Makes it answer for a section, even without a cell there. */
  void touch(SheetSection section) {
    weights.putIfAbsent(section, 0);
  }

  /** The weight of its cells in each section that has any. */
  Map<SheetSection, Integer> weights() {
    return weights;
  }

  boolean has(Cell cell) {
    return cells.contains(cell);
  }

  /** How many slips its cells among these count as, toward the credit of carried cells. */
  int slips(Predicate<Cell> among) {
    int count = 0;
    for (Cell cell : cells) {
      count += among.test(cell) ? 1 : 0;
    }
    return kind == MistakeKind.NOTATION ? 0 : kind == MistakeKind.STEP ? Math.min(1, count) : count;
  }

  /** Adds a loss, as a share of the section above 0 and up to 1. */
  void charge(SheetSection section, BigFraction share) {
    losses.merge(section, share, BigFraction::add);
  }

  /** Whether it lost anything in a section that has a weight. */
  boolean costs(Scheme scheme) {
    return !countedSections(scheme).isEmpty();
  }

  private List<SheetSection> countedSections(Scheme scheme) {
    List<SheetSection> sections = new ArrayList<>(losses.keySet());
    sections.removeIf(section -> scheme.weight(section) == 0);
    return sections;
  }

  /** The points lost, out of 100 and not rounded. */
  BigFraction points(Scheme scheme) {
    return new Score(scheme, losses).exactTotal();
  }

  Deduction deduction(Scheme scheme, BigDecimal points) {
    return new Deduction(
        reason, diagnosis, kind, List.copyOf(cells), List.copyOf(countedSections(scheme)), points);
  }
}
