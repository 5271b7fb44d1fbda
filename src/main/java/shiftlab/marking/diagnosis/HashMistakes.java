package shiftlab.marking.diagnosis;

import static shiftlab.marking.diagnosis.MistakeKind.IDEA;
import static shiftlab.marking.diagnosis.MistakeKind.STEP;

import java.math.BigInteger;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;
import shiftlab.marking.Cell;
import shiftlab.marking.Cell.Kind;
import shiftlab.marking.Marks;
import shiftlab.marking.Skill;
import shiftlab.marking.Verdict;
import shiftlab.marking.diagnosis.Rule.NumberReplay;
import shiftlab.search.Coding;
import shiftlab.search.Hashing;
import shiftlab.search.Letters;
import shiftlab.search.RabinKarpRun;
import shiftlab.search.Task;
import shiftlab.search.UsualCoding;

/** Mistakes in reading letters as a number. */
final class HashMistakes {
  private static final Set<Kind> HASHES = EnumSet.of(Kind.P, Kind.T);

  private HashMistakes() {}

  static MistakeDefinition notReduced() {
    return new MistakeDefinition(IDEA, Skill.HASHES)
        .rule(Rule.onNumbers(HASHES, HashMistakes::unreduced))
        .rule(HashParameters.differingIn(HashParameters.Difference.NOT_REDUCED))
        .example(hashing((task, digits) -> Numerals.whole(digits, task.radix(), task.prime())));
  }

  /** A value that has the right remainder but is not that remainder. */
  private static NumberReplay unreduced(Marks marks) {
    Hashing hashing = marks.solution().hashing();
    Task task = hashing.task();
    RollingStep rolling = new RollingStep(marks);
    return (cell, written) -> {
      long remainder = hashing.reduce(written);
      int shift = cell.index();
      boolean isP = cell.kind() == Kind.P;
      if (Fit.is(written, remainder)) {
        return isBelowPrime(hashing, isP ? task.pattern() : task.text(), shift)
            ? Fit.SILENT
            : Fit.CONTRADICTS;
      }
      if (Fit.is(written, remainder - task.prime())) {
        return Fit.SILENT; // a negative remainder, which has its own rule
      }
      RabinKarpRun right = marks.solution().rabinKarp();
      return Fit.of(
          remainder == (isP ? right.p() : right.t(shift))
              || (shift > 0 && rolling.withAnyH(h -> rolling.step(shift, h) == remainder)));
    };
  }

  private static boolean isBelowPrime(Hashing hashing, Letters letters, int shift) {
    Task task = hashing.task();
    long number = 0;
    for (int i = 1; i <= task.m() && number < task.prime(); i++) {
      number = number * task.radix() + hashing.coding().digit(letters.at(shift + i));
    }
    return number < task.prime();
  }

  static MistakeDefinition digitsReversed() {
    return new MistakeDefinition(STEP, Skill.HASHES)
        .allOrNothing()
        .rule(
            Rule.onNumbers(
                HASHES,
                marks -> {
                  Task task = marks.sheet().task();
                  OtherHashing other =
                      new OtherHashing(task, marks.sheet().coding(), task.radix(), true);
                  return (cell, written) -> direct(marks, cell, Fit.is(written, other.at(cell)));
                }))
        .example(
            hashing(
                (task, digits) ->
                    Numerals.remainder(Numerals.reversed(digits), task.radix(), task.prime())));
  }

  static MistakeDefinition digitsSummed() {
    return new MistakeDefinition(IDEA, Skill.HASHES)
        .allOrNothing()
        .rule(Rule.onNumbers(HASHES, HashMistakes::summed))
        .example(hashing((task, digits) -> Numerals.remainder(digits, 1, task.prime())));
  }

  private static NumberReplay summed(Marks marks) {
    Task task = marks.sheet().task();
    long p = runningSums(task.pattern(), marks.sheet().coding())[task.m()];
    long[] sums = runningSums(task.text(), marks.sheet().coding());
    return (cell, written) -> {
      long sum = cell.kind() == Kind.P ? p : sums[cell.index() + task.m()] - sums[cell.index()];
      return direct(marks, cell, Fit.is(written, sum % task.prime()) || Fit.is(written, sum));
    };
  }

  private static long[] runningSums(Letters letters, Coding coding) {
    long[] sums = new long[letters.length() + 1];
    for (int i = 1; i <= letters.length(); i++) {
      sums[i] = sums[i - 1] + coding.digit(letters.at(i));
    }
    return sums;
  }

  static MistakeDefinition otherCoding() {
    MistakeDefinition definition =
        new MistakeDefinition(STEP, Skill.HASHES)
            .allOrNothing()
            .rule(HashParameters.differingIn(HashParameters.Difference.CODING));
    for (UsualCoding usual :
        List.of(
            UsualCoding.CHAR_CODES,
            UsualCoding.PLACES_FROM_1,
            UsualCoding.PLACES_FROM_0,
            UsualCoding.IN_ORDER_FROM_1)) {
      definition.example(
          new Habit() {
            @Override
            public Coding coding(Task task, Coding onSheet) {
              return usual.of(task).orElse(onSheet);
            }
          });
    }
    return definition;
  }

  static MistakeDefinition otherRadix() {
    return new MistakeDefinition(STEP, Skill.HASHES)
        .allOrNothing()
        .rule(HashParameters.differingIn(HashParameters.Difference.RADIX))
        .example(new InRadix(task -> 256, false))
        .example(new InRadix(task -> 2, false))
        .example(new InRadix(Task::prime, false))
        .example(new InRadix(task -> 31, true));
  }

  private record InRadix(ToIntFunction<Task> radix, boolean reversed) implements Habit {
    @Override
    public BigInteger h(Task task) {
      return Numerals.power(radix.applyAsInt(task), task.m() - 1, task.prime());
    }

    @Override
    public BigInteger hash(Task task, int[] digits) {
      int[] read = reversed ? Numerals.reversed(digits) : digits;
      return Numerals.remainder(read, radix.applyAsInt(task), task.prime());
    }

    @Override
    public boolean rolls() {
      return false;
    }
  }

  /** A hash that was rolled rightly says nothing of how the student reads letters as a number. */
  private static Fit direct(Marks marks, Cell cell, boolean fits) {
    boolean rolled = cell.index() > 0 && marks.verdicts().get(cell) != Verdict.WRONG;
    return rolled ? Fit.SILENT : Fit.of(fits);
  }

  /** A student who hashes every window from its letters. */
  private static Habit hashing(BiFunction<Task, int[], BigInteger> hash) {
    return new Habit() {
      @Override
      public BigInteger hash(Task task, int[] digits) {
        return hash.apply(task, digits);
      }

      @Override
      public boolean rolls() {
        return false;
      }
    };
  }
}
