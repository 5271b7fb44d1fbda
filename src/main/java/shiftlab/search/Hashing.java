package shiftlab.search;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** The arithmetic of Rabin–Karp for one task under one coding. */
public record Hashing(Task task, Coding coding) {

  /** d^(m−1) mod q. */
  long h() {
    return power(task.radix(), task.m() - 1, task.prime());
  }

  /** base^exponent mod prime. */
  public static long power(int base, int exponent, int prime) {
    long power = 1;
    for (int i = 0; i < exponent; i++) {
      power = power * base % prime;
    }
    return power;
  }

  public BigInteger unreducedH() {
    return BigInteger.valueOf(task.radix()).pow(task.m() - 1);
  }

  long patternHash() {
    return horner(task.pattern(), 0);
  }

  /** The hash of a window computed from its letters, without rolling. */
  long windowHash(int shift) {
    return horner(task.text(), shift);
  }

  /** The digit of T[S], which has left the window at shift S. */
  public int outgoing(int shift) {
    return coding.digit(task.text().at(shift));
  }

  /** The digit of T[S+m], which has entered the window at shift S. */
  public int incoming(int shift) {
    return coding.digit(task.text().at(shift + task.m()));
  }

  /**
   * The hash at a shift, rolled from the one before it. {@code previous} and {@code h} must be less
   * than q in absolute value.
   */
  public long roll(int shift, long previous, long h) {
    long q = task.prime();
    long rest = (previous - outgoing(shift) * h) % q;
    return Math.floorMod(task.radix() * rest + incoming(shift), q);
  }

  /** The rolling step before it is reduced mod q. */
  public BigInteger unreducedRoll(int shift, BigInteger previous, BigInteger h) {
    return previous
        .subtract(h.multiply(BigInteger.valueOf(outgoing(shift))))
        .multiply(BigInteger.valueOf(task.radix()))
        .add(BigInteger.valueOf(incoming(shift)));
  }

  /** The remainder from 0 to q−1. */
  public long reduce(BigInteger value) {
    return value.bitLength() < Long.SIZE
        ? Math.floorMod(value.longValue(), (long) task.prime())
        : value.mod(BigInteger.valueOf(task.prime())).longValue();
  }

  /** Each step of Horner's rule over the m letters that follow a shift. */
  public List<HornerStep> hornerSteps(Letters letters, int shift) {
    List<HornerStep> steps = new ArrayList<>();
    long hash = 0;
    for (int i = 1; i <= task.m(); i++) {
      int digit = coding.digit(letters.at(shift + i));
      long sum = task.radix() * hash + digit;
      steps.add(new HornerStep(hash, digit, sum, sum % task.prime()));
      hash = sum % task.prime();
    }
    return List.copyOf(steps);
  }

  private long horner(Letters letters, int shift) {
    return hornerSteps(letters, shift).get(task.m() - 1).remainder();
  }

  /** sum = d·before + digit, and its remainder mod q. */
  public record HornerStep(long before, int digit, long sum, long remainder) {}
}
