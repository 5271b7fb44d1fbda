package shiftlab.marking;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import shiftlab.marking.Cell.Kind;
import shiftlab.search.Solution;

/**
 * What the markers of both halves share. A cell's verdict is the first of these that applies:
 * blank, correct, carried, wrong.
 */
abstract class HalfMarker {
  final Sheet sheet;
  final Solution solution;
  private final Map<Cell, Verdict> verdicts;

  HalfMarker(Sheet sheet, Solution solution, Map<Cell, Verdict> verdicts) {
    this.sheet = sheet;
    this.solution = solution;
    this.verdicts = verdicts;
  }

  final void markNumber(
      Kind kind, int index, Predicate<BigInteger> correct, Predicate<BigInteger> carried) {
    BigInteger value = sheet.number(kind, index);
    verdicts.put(
        new Cell(kind, index),
        value == null ? Verdict.BLANK : Verdict.of(correct.test(value), () -> carried.test(value)));
  }

  final void markSet(Kind kind, List<Integer> right, Predicate<Set<BigInteger>> carried) {
    Set<BigInteger> value = sheet.set(kind);
    verdicts.put(
        Cell.of(kind),
        value == null
            ? Verdict.BLANK
            : Verdict.of(value.equals(Sheet.setOf(right)), () -> carried.test(value)));
  }

  static boolean is(@Nullable BigInteger value, long expected) {
    return value != null && value.bitLength() < Long.SIZE && value.longValue() == expected;
  }
}
