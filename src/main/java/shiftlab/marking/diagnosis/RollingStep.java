package shiftlab.marking.diagnosis;

import java.math.BigInteger;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import shiftlab.marking.Cell.Kind;
import shiftlab.marking.Marks;
import shiftlab.search.Hashing;

/**
 * Repeats the rolling step of the hash for the rules that look for mistakes in it. It starts from
 * the student's own previous hash, or from the right one if that is blank.
 */
final class RollingStep {
  private final Marks marks;
  private final Hashing hashing;
  private final BigInteger rightH;
  private final @Nullable BigInteger ownH;

  RollingStep(Marks marks) {
    this.marks = marks;
    hashing = marks.solution().hashing();
    rightH = BigInteger.valueOf(marks.solution().rabinKarp().h());
    ownH = marks.sheet().number(Kind.H, 0);
  }

  /** As in marking, the student may have rolled with their own h or the right one. */
  boolean withAnyH(Predicate<BigInteger> fits) {
    return fits.test(rightH) || (ownH != null && !ownH.equals(rightH) && fits.test(ownH));
  }

  long step(int shift, BigInteger h) {
    return hashing.roll(shift, previousRemainder(shift), hashing.reduce(h));
  }

  /** The step with another digit going out; it is still to be reduced. */
  long stepWithOutgoing(int shift, BigInteger h, long digit) {
    return step(shift, h)
        + reduce((outgoing(shift) - digit) * hashing.reduce(h)) * hashing.task().radix();
  }

  /** Whether the step is below zero before it is reduced. */
  boolean isNegative(int shift, BigInteger h) {
    return hashing.unreducedRoll(shift, previous(shift), h).signum() < 0;
  }

  /** Whether the bracket, the previous hash less the outgoing term, is below zero. */
  boolean isBracketNegative(int shift, BigInteger h) {
    return previous(shift).compareTo(h.multiply(BigInteger.valueOf(outgoing(shift)))) < 0;
  }

  long outgoing(int shift) {
    return hashing.outgoing(shift);
  }

  /** The outgoing digit times h. */
  long outgoingTerm(int shift, BigInteger h) {
    return outgoing(shift) * hashing.reduce(h);
  }

  long previousRemainder(int shift) {
    return hashing.reduce(previous(shift));
  }

  /** Nothing comes in from before the text's start. */
  long incoming(int shift) {
    return shift + hashing.task().m() < 1 ? 0 : hashing.incoming(shift);
  }

  long prime() {
    return hashing.task().prime();
  }

  long reduce(long value) {
    return Math.floorMod(value, prime());
  }

  private BigInteger previous(int shift) {
    BigInteger own = marks.sheet().number(Kind.T, shift - 1);
    return own == null ? BigInteger.valueOf(marks.solution().rabinKarp().t(shift - 1)) : own;
  }
}
