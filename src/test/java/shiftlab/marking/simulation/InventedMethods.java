package shiftlab.marking.simulation;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import shiftlab.marking.diagnosis.Habit;
import shiftlab.search.Task;

/** Wrong methods that no rule describes. None of them should get a name. */
public final class InventedMethods {
  private InventedMethods() {}

  public static Map<String, Habit> all() {
    Map<String, Habit> methods = new LinkedHashMap<>();
    methods.put("outgoing digit added", rolling(s -> s.sum(s.shift(), s.h().negate(), end(s))));
    methods.put(
        "outgoing digit weighed by d",
        rolling(s -> s.sum(s.shift(), BigInteger.valueOf(s.task().radix()), end(s))));
    methods.put("incoming digit left out", rolling(s -> s.sum().subtract(digit(s, end(s)))));
    methods.put("incoming and outgoing swapped", rolling(s -> s.sum(end(s), s.h(), s.shift())));

    methods.put("digits weighed by place", summing((place, digit) -> (place + 1) * digit));
    methods.put("squares summed", summing((place, digit) -> digit * digit));

    methods.put(
        "equal letters counted",
        tabling((t, i) -> count(i - 1, j -> t.pattern().at(j) == t.pattern().at(i))));
    methods.put(
        "last place of the letter",
        tabling(
            (t, i) ->
                IntStream.range(1, i)
                    .filter(j -> t.pattern().at(j) == t.pattern().at(i))
                    .max()
                    .orElse(0)));
    methods.put("period in place of border", tabling((t, i) -> i - t.right().f(i)));
    methods.put("every value two more", tabling((t, i) -> t.right().f(i) + 2));
    methods.put(
        "table written from the right",
        tabling((t, i) -> t.right().f(t.pattern().length() + 1 - i)));
    methods.put("moved past the mismatch", moving((k, border) -> k + 1));
    methods.put("moved one too far", moving((k, border) -> k - border + 1));
    methods.put("border added to the move", moving((k, border) -> k + border));
    return methods;
  }

  /** A student who hashes every window in this radix. The rules name it, whichever it is. */
  public static Habit inRadix(int radix, boolean reduced) {
    BigInteger base = BigInteger.valueOf(radix);
    return new Habit() {
      @Override
      public BigInteger h(Task task) {
        return written(task, base.pow(task.m() - 1));
      }

      @Override
      public BigInteger hash(Task task, int[] digits) {
        return written(
            task,
            IntStream.of(digits)
                .mapToObj(BigInteger::valueOf)
                .reduce(BigInteger.ZERO, (sum, digit) -> sum.multiply(base).add(digit)));
      }

      private BigInteger written(Task task, BigInteger number) {
        return reduced ? number.mod(BigInteger.valueOf(task.prime())) : number;
      }

      @Override
      public boolean rolls() {
        return false;
      }
    };
  }

  private static int end(Habit.Roll step) {
    return step.shift() + step.task().m();
  }

  private static BigInteger digit(Habit.Roll step, int position) {
    return BigInteger.valueOf(step.digit().applyAsInt(position));
  }

  private static int count(int last, IntPredicate test) {
    return (int) IntStream.rangeClosed(1, last).filter(test).count();
  }

  private static Habit rolling(Function<Habit.Roll, BigInteger> sum) {
    return new Habit() {
      @Override
      public BigInteger roll(Roll step) {
        return sum.apply(step).mod(step.prime());
      }
    };
  }

  private static Habit summing(IntBinaryOperator term) {
    return new Habit() {
      @Override
      public BigInteger hash(Task task, int[] digits) {
        int sum = IntStream.range(0, digits.length).map(i -> term.applyAsInt(i, digits[i])).sum();
        return BigInteger.valueOf(sum % task.prime());
      }

      @Override
      public boolean rolls() {
        return false;
      }
    };
  }

  private static Habit tabling(ToIntBiFunction<Habit.Table, Integer> value) {
    return new Habit() {
      @Override
      public int tableValue(Table table, int i) {
        return value.applyAsInt(table, i);
      }
    };
  }

  private static Habit moving(IntBinaryOperator distance) {
    return new Habit() {
      @Override
      public int distance(int k, int border) {
        return k == 0 ? 1 : distance.applyAsInt(k, border);
      }
    };
  }
}
