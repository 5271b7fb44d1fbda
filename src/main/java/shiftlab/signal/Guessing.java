package shiftlab.signal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import shiftlab.marking.Half;
import shiftlab.signal.SheetFacts.State;

/**
 * Finds a student who guesses: most values in their attempts at a task are wrong by no known
 * method, and each retry changes only the cells that were not green (marked right).
 */
final class Guessing {
  /** A retry is blind if at least so many of its new values are again wrong by no known method. */
  private static final int LEAST_MISSED = 4;

  /** One green cell in so many may change, since a changed row of the trace moves those below. */
  private static final int GREEN_PER_CHANGE = 5;

  private int judged;
  private int unexplained;
  private int green;
  private int greenChanged;
  private int blindRetries;

  private Guessing() {}

  /** {@code own} are all of one student's sheets. */
  static Optional<Signal> of(List<StudentSheet> own, Set<Half> asked) {
    List<StudentSheet> attempts =
        own.stream()
            .filter(StudentSheet::isAttempt)
            .sorted(Comparator.comparingInt(StudentSheet::place))
            .toList();
    if (attempts.size() < 2) {
      return Optional.empty();
    }
    for (Set<Half> scope : StudentSheet.scopes(asked)) {
      Guessing tally = new Guessing();
      SheetFacts first = attempts.get(0).facts();
      tally.judged = (int) first.filled(scope).count();
      tally.unexplained = (int) first.unexplained(scope).count();
      for (int i = 1; i < attempts.size(); i++) {
        tally.retry(attempts.get(i - 1).facts(), attempts.get(i).facts(), scope);
      }
      // In a single half, two wrong tries may be two methods that have no name, so a third is
      // needed.
      if (tally.showsGuessing(scope.size() == 1 ? 2 : 1)) {
        StudentSheet last = attempts.get(attempts.size() - 1);
        return Optional.of(
            new Signal(
                Signal.Kind.GUESSING,
                last.studentId(),
                null,
                null,
                last.number(),
                List.of(),
                0,
                tally.unexplained,
                tally.judged));
      }
    }
    return Optional.empty();
  }

  /** A green value that is kept is no new answer, and is not judged again. */
  private void retry(SheetFacts before, SheetFacts after, Set<Half> scope) {
    int changed = 0;
    int missed = 0;
    for (int i : after.filled(scope).toArray()) {
      int earlier = before.find(after.entry(i));
      boolean kept = earlier >= 0 && before.entry(earlier) == after.entry(i);
      boolean wasGreen = earlier >= 0 && before.state(earlier) == State.RIGHT;
      boolean wrong = after.state(i) == State.UNEXPLAINED;
      green += wasGreen ? 1 : 0;
      greenChanged += wasGreen && !kept ? 1 : 0;
      if (!wasGreen || !kept) {
        judged++;
        unexplained += wrong ? 1 : 0;
      }
      changed += kept ? 0 : 1;
      missed += !kept && wrong ? 1 : 0;
    }
    blindRetries += missed >= LEAST_MISSED && 3 * missed >= changed ? 1 : 0;
  }

  private boolean showsGuessing(int leastRetries) {
    return blindRetries >= leastRetries
        && 2 * unexplained > judged
        && GREEN_PER_CHANGE * greenChanged <= green;
  }
}
