package shiftlab.problem;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Writes and judges the line "shifts | witness" that the handout's program prints. The witness is
 * the hits or the prefix table, which a call to a library's search would not give.
 */
final class ProgramAnswer {
  private static final int[] NONE = {-1};

  private ProgramAnswer() {}

  static String write(int[] shifts, String witness) {
    return writeShifts(shifts) + " | " + witness;
  }

  static String writeShifts(int[] shifts) {
    return Numbers.write(shifts.length == 0 ? NONE : shifts);
  }

  static CaseOutcome judge(String given, int[] shifts, Predicate<int[]> rightWitness) {
    int bar = given.indexOf('|');
    Optional<int[]> givenShifts = Numbers.read(bar < 0 ? given : given.substring(0, bar));
    Optional<int[]> witness = Numbers.read(bar < 0 ? "" : given.substring(bar + 1));
    if (givenShifts.isEmpty() || witness.isEmpty()) {
      return CaseOutcome.UNREADABLE;
    }
    if (bar < 0) {
      return CaseOutcome.NO_WITNESS;
    }
    if (!sameShifts(givenShifts.get(), shifts)) {
      return CaseOutcome.WRONG;
    }
    return rightWitness.test(witness.get()) ? CaseOutcome.RIGHT : CaseOutcome.WRONG_WITNESS;
  }

  /** Any order will do, and "none" may be written as −1 or as nothing. */
  static boolean sameShifts(int[] given, int[] right) {
    if (right.length == 0) {
      return given.length == 0 || Arrays.equals(given, NONE);
    }
    return given.length == right.length
        && Arrays.equals(Arrays.stream(given).sorted().toArray(), right);
  }
}
