package shiftlab.marking.diagnosis;

import static shiftlab.marking.diagnosis.MistakeKind.NOTATION;
import static shiftlab.marking.diagnosis.MistakeKind.STEP;

import java.math.BigInteger;
import java.util.EnumSet;
import java.util.function.Function;
import shiftlab.marking.Cell.Kind;
import shiftlab.marking.Skill;

/** Mistakes in the step from one window's hash to the next. */
final class RollingMistakes {
  private RollingMistakes() {}

  /** Where the sign turns depends on when one reduces, so any negative remainder fits. */
  static MistakeDefinition remainderNegative() {
    return new MistakeDefinition(NOTATION, Skill.HASHES)
        .rule(
            rule(
                (rolling, shift, h, t) -> {
                  long step = rolling.step(shift, h);
                  return t.signum() < 0
                      ? step > 0 && Fit.is(t, step - rolling.prime())
                      : Fit.is(t, step) && (step == 0 || !rolling.isNegative(shift, h));
                }))
        .example(rolling(step -> step.sum().remainder(step.prime())));
  }

  /** The sign of the whole step, or of its bracket. */
  static MistakeDefinition signDropped() {
    return faultyStep(
            (rolling, shift, h) -> (rolling.isNegative(shift, h) ? -1 : 1) * rolling.step(shift, h),
            step -> step.sum().abs())
        .rule(
            giving(
                (rolling, shift, h) ->
                    rolling.isBracketNegative(shift, h)
                        ? 2 * rolling.incoming(shift) - rolling.step(shift, h)
                        : rolling.step(shift, h)))
        .example(
            rolling(
                step -> {
                  BigInteger incoming =
                      BigInteger.valueOf(step.digit().applyAsInt(step.shift() + step.task().m()));
                  return step.sum().subtract(incoming).abs().add(incoming).mod(step.prime());
                }));
  }

  static MistakeDefinition outgoingKept() {
    return outgoingWeighed(BigInteger.ZERO);
  }

  static MistakeDefinition outgoingWithoutH() {
    return outgoingWeighed(BigInteger.ONE);
  }

  private static MistakeDefinition outgoingWeighed(BigInteger weight) {
    return faultyStep(
            (rolling, shift, h) -> rolling.step(shift, weight),
            step -> step.sum(step.shift(), weight, step.shift() + step.task().m()))
        .allOrNothing();
  }

  static MistakeDefinition outgoingOffByOne() {
    return faultyStep(
        (rolling, shift, h) -> rolling.stepWithOutgoing(shift, h, rolling.outgoing(shift + 1)),
        step -> step.sum(step.shift() + 1, step.h(), step.shift() + step.task().m()));
  }

  static MistakeDefinition incomingEarlyBy(int places) {
    return faultyStep(
        (rolling, shift, h) ->
            rolling.step(shift, h) - rolling.incoming(shift) + rolling.incoming(shift - places),
        step -> step.sum(step.shift(), step.h(), step.shift() + step.task().m() - places));
  }

  static MistakeDefinition bracketLost() {
    return faultyStep(
            (rolling, shift, h) ->
                rolling.step(shift, BigInteger.ZERO) - rolling.outgoingTerm(shift, h),
            step ->
                step.previous()
                    .multiply(BigInteger.valueOf(step.task().radix()))
                    .add(step.exchange()))
        .allOrNothing();
  }

  static MistakeDefinition radixForgotten() {
    return faultyStep(
            (rolling, shift, h) ->
                rolling.previousRemainder(shift)
                    - rolling.outgoingTerm(shift, h)
                    + rolling.incoming(shift),
            step -> step.previous().add(step.exchange()))
        .allOrNothing();
  }

  /** Both the rule's step and the example's are reduced mod q afterwards. */
  private static MistakeDefinition faultyStep(
      WrongStep rule, Function<Habit.Roll, BigInteger> example) {
    return new MistakeDefinition(STEP, Skill.HASHES)
        .rule(giving(rule))
        .example(rolling(step -> example.apply(step).mod(step.prime())));
  }

  private interface WrongStep {
    long hash(RollingStep rolling, int shift, BigInteger h);
  }

  private interface StepTest {
    boolean fits(RollingStep rolling, int shift, BigInteger h, BigInteger written);
  }

  private static Rule giving(WrongStep step) {
    return rule((rolling, shift, h, t) -> Fit.is(t, rolling.reduce(step.hash(rolling, shift, h))));
  }

  private static Rule rule(StepTest test) {
    return Rule.onNumbers(
        EnumSet.of(Kind.T),
        marks -> {
          RollingStep rolling = new RollingStep(marks);
          return (cell, t) ->
              cell.index() == 0
                  ? Fit.SILENT
                  : Fit.of(rolling.withAnyH(h -> test.fits(rolling, cell.index(), h, t)));
        });
  }

  private static Habit rolling(Function<Habit.Roll, BigInteger> roll) {
    return new Habit() {
      @Override
      public BigInteger roll(Roll step) {
        return roll.apply(step);
      }
    };
  }
}
