package shiftlab.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Writes and judges the line "shifts | witness" that the handout's program prints. The witness is
 * the hits or the prefix table, which a call to a library's search would not give.
 */
final class ProgramAnswer {
  private static final int[] NONE = {-1};
  private static final Pattern BETWEEN_BRACKETS = Pattern.compile("[])}][\\h,;]*+[\\[({]");

  private ProgramAnswer() {}

  static String write(int[] shifts, String witness) {
    return writeShifts(shifts) + " | " + witness;
  }

  static String writeShifts(int[] shifts) {
    return Numbers.write(shifts.length == 0 ? NONE : shifts);
  }

  /**
   * The lists of numbers in an answer: two, or one if it lacks its bar. Two lists in brackets, as
   * many languages print them, need no bar.
   */
  static Optional<List<int[]>> lists(String given) {
    String[] sides =
        given.indexOf('|') >= 0 ? given.split("\\|", 2) : BETWEEN_BRACKETS.split(given, 2);
    List<int[]> lists = Arrays.stream(sides).flatMap(side -> Numbers.read(side).stream()).toList();
    return lists.size() == sides.length ? Optional.of(lists) : Optional.empty();
  }

  static boolean isInForm(String given) {
    return lists(given).filter(lists -> lists.size() == 2).isPresent();
  }

  static CaseOutcome judge(String given, int[] shifts, Predicate<int[]> rightWitness) {
    List<int[]> lists = lists(given).orElse(List.of());
    if (lists.size() < 2) {
      return lists.isEmpty() ? CaseOutcome.UNREADABLE : CaseOutcome.NO_WITNESS;
    }
    if (!Arrays.equals(asShifts(lists.get(0)), shifts)) {
      return CaseOutcome.WRONG;
    }
    return rightWitness.test(lists.get(1)) ? CaseOutcome.RIGHT : CaseOutcome.WRONG_WITNESS;
  }

  /** Any order will do, and "none" may be written as −1 or as nothing. */
  static int[] asShifts(int[] given) {
    return Arrays.equals(given, NONE) ? new int[0] : Arrays.stream(given).sorted().toArray();
  }
}
