package shiftlab.marking.diagnosis;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import shiftlab.marking.Cell;
import shiftlab.marking.Cell.Kind;
import shiftlab.marking.Marks;
import shiftlab.marking.Verdict;

/**
 * Recognises one way of making a mistake. Most rules replay the wrong method, and compare what it
 * gives with each filled cell.
 */
interface Rule {
  /** Empty unless the method explains something. */
  Optional<Match> match(Marks marks, WrongCells wrong);

  /** A wrong method, prepared for one sheet. It says how each filled cell fits. */
  interface Replay {
    Fit at(Cell cell);
  }

  /** A replay of cells that hold one number each. */
  interface NumberReplay {
    Fit at(Cell cell, BigInteger written);
  }

  /** A rule that replays a method on cells of these kinds. It runs only if one of them is wrong. */
  static Rule on(Set<Kind> kinds, Function<Marks, Replay> method) {
    return (marks, wrong) ->
        wrong.hasAny(kinds) ? replay(method.apply(marks), kinds, marks, wrong) : Optional.empty();
  }

  static Rule onNumbers(Set<Kind> kinds, Function<Marks, NumberReplay> method) {
    return on(
        kinds,
        marks -> {
          NumberReplay replay = method.apply(marks);
          return cell -> replay.at(cell, requireNonNull(marks.sheet().numbers().get(cell)));
        });
  }

  /** The same rule, but a match counts only if it passes a further test. */
  default Rule provided(BiPredicate<Marks, Match> test) {
    return (marks, wrong) -> match(marks, wrong).filter(match -> test.test(marks, match));
  }

  private static Optional<Match> replay(
      Replay replay, Set<Kind> kinds, Marks marks, WrongCells wrong) {
    List<Cell> explained = new ArrayList<>();
    int support = 0;
    for (Cell cell : wrong.cells()) {
      int weight = kinds.contains(cell.kind()) ? replay.at(cell).support() : 0;
      if (weight > 0) {
        explained.add(cell);
        support += weight;
      }
    }
    if (explained.isEmpty() || wrong.agreeByChance(explained)) {
      return Optional.empty();
    }
    int contradictions = 0;
    for (Map.Entry<Cell, Verdict> marked : marks.verdicts().entrySet()) {
      if (kinds.contains(marked.getKey().kind())
          && marked.getValue() != Verdict.BLANK
          && replay.at(marked.getKey()) == Fit.CONTRADICTS) {
        contradictions++;
      }
    }
    return Optional.of(new Match(explained, support, contradictions));
  }
}
