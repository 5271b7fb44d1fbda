package shiftlab.marking.diagnosis;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import shiftlab.marking.Cell;
import shiftlab.marking.Skill;

/** A form of a mistake, and how well it fits a sheet. */
record Evidence(Mistake mistake, String form, Match match) {
  static final Comparator<Evidence> BEST_FIRST =
      Comparator.comparing((Evidence each) -> each.match.decisive())
          .thenComparing(each -> each.match.isConclusive())
          .thenComparingInt(each -> each.match.strength())
          .thenComparing(each -> each.mistake.definition().isCommon())
          .reversed();

  /** Whether it is worth naming, even as a question. */
  boolean isCredible(WrongCells wrong) {
    if (match.decisive()) {
      return true;
    }
    if (wrong.agreeByChance(match.explained())) {
      return false;
    }
    boolean allOrNothing = mistake.definition().isAllOrNothing();
    if (wrong.besides(match.explained()) == 0 && !allOrNothing) {
      return true;
    }
    // A table holds a few small numbers, so unrelated ones agree in many cells.
    boolean strict = allOrNothing || mistake.skill() == Skill.TABLE;
    // One mistyped value spoils its own step and the next.
    int bySlip = strict && !mistake.definition().isCommon() ? 1 : 2;
    return match.contradictions()
        <= Math.max(bySlip, strict ? match.support() / 3 : match.support() - 1);
  }

  /** Whether this explains every cell that the other does, and better. */
  boolean supersedes(Evidence other) {
    List<Cell> theirs = other.match.explained();
    boolean stronger = match.strength() > Math.max(0, other.match.strength());
    List<Cell> own = stronger ? match.cells() : match.echoes();
    return !theirs.isEmpty()
        && own.size() >= theirs.size()
        && new HashSet<>(own).containsAll(theirs);
  }

  /** Whether another mistake accounts for most of the same cells at least as well. */
  boolean isRivalledBy(Evidence other) {
    if (mistake == other.mistake
        || match.decisive()
        || !other.match.isConclusive()
        || other.match.strength() < match.strength()) {
      return false;
    }
    Set<Cell> shared = new HashSet<>(match.explained());
    shared.retainAll(Set.copyOf(other.match.explained()));
    return 2 * shared.size() > match.explained().size();
  }
}
