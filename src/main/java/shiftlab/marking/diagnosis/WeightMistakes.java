package shiftlab.marking.diagnosis;

import static shiftlab.marking.diagnosis.MistakeKind.NOTATION;
import static shiftlab.marking.diagnosis.MistakeKind.STEP;

import java.math.BigInteger;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import shiftlab.marking.Cell.Kind;
import shiftlab.marking.Skill;
import shiftlab.search.Hashing;
import shiftlab.search.Task;

/** Mistakes in h, the weight of the window's leftmost digit. */
final class WeightMistakes {
  private static final Set<Kind> H = EnumSet.of(Kind.H);

  /** The handout prints this for every variant, as if m were always 10. */
  private static final BigInteger PRINTED = BigInteger.TEN.pow(9);

  private WeightMistakes() {}

  static MistakeDefinition powerM() {
    return powerOf(Task::m).common();
  }

  static MistakeDefinition powerLow() {
    return powerOf(task -> Math.max(0, task.m() - 2));
  }

  static MistakeDefinition fromHandout() {
    return new MistakeDefinition(NOTATION, Skill.HASHES)
        .rule(
            Rule.onNumbers(
                H,
                marks ->
                    (cell, h) ->
                        h.equals(PRINTED)
                            ? Fit.PROVES
                            : Fit.of(h, marks.solution().hashing().reduce(PRINTED))))
        // Where the printed value is the right one, it is no mistake.
        .example(
            taking(task -> task.m() == 10 && task.radix() == 10 ? Habit.RIGHT.h(task) : PRINTED))
        .example(taking(task -> PRINTED.mod(BigInteger.valueOf(task.prime()))));
  }

  private static MistakeDefinition powerOf(ToIntFunction<Task> exponent) {
    return new MistakeDefinition(STEP, Skill.HASHES)
        .rule(
            Rule.onNumbers(
                H,
                marks -> {
                  Task task = marks.sheet().task();
                  return (cell, h) ->
                      Fit.of(isPower(h, task.radix(), exponent.applyAsInt(task), task.prime()));
                }))
        .example(
            taking(task -> Numerals.power(task.radix(), exponent.applyAsInt(task), task.prime())));
  }

  /** Reduced or not. */
  private static boolean isPower(BigInteger written, int base, int exponent, int prime) {
    return Fit.is(written, Hashing.power(base, exponent, prime))
        || (written.bitLength() > exponent
            && written.equals(BigInteger.valueOf(base).pow(exponent)));
  }

  private static Habit taking(Function<Task, BigInteger> h) {
    return new Habit() {
      @Override
      public BigInteger h(Task task) {
        return h.apply(task);
      }
    };
  }
}
