package shiftlab.part;

import java.util.List;
import java.util.Optional;
import shiftlab.assignment.Grading;
import shiftlab.assignment.Schedule;
import shiftlab.attempt.Attempt;
import shiftlab.attempt.Receipt;
import shiftlab.attempt.Receipt.Kind;
import shiftlab.part.HandIn.Source;

/**
 * Decides whether work becomes a new attempt, repeats an earlier one or is refused.
 *
 * @param history the student's attempts at the part, with the withdrawn ones
 */
record Admission(Submission sent, Source source, List<Attempt> history) {

  /**
   * @param arrival {@code SAVED} for work that came in time and from a page that is up to date, or
   *     else the refusal
   * @param reading {@code ACCEPTED} for work that can be marked, or else the refusal
   */
  Receipt decide(Kind arrival, String fingerprint, Kind reading) {
    List<Attempt> valid = history.stream().filter(attempt -> !attempt.withdrawn()).toList();
    Optional<Attempt> repeated = repeated(Attempt.inOrder(valid), fingerprint);
    if (repeated.isPresent()) {
      return new Receipt(Kind.UNCHANGED, repeated.get().number(), 0);
    }
    if (arrival != Kind.SAVED) {
      return Receipt.of(arrival);
    }
    if (source != Source.PAPER && valid.size() >= sent.assignment().attemptsFor(sent.student())) {
      return Receipt.of(Kind.NO_ATTEMPTS);
    }
    return new Receipt(reading, reading == Kind.ACCEPTED ? history.size() + 1 : 0, 0);
  }

  /**
   * The earlier attempt with the same work, unless handing that work in again could change the
   * grade.
   */
  private Optional<Attempt> repeated(List<Attempt> ordered, String fingerprint) {
    List<Attempt> before =
        source == Source.PAPER
            ? ordered.subList(0, Attempt.placeOfPaper(ordered, sent.at()))
            : ordered;
    Optional<Attempt> twin =
        before.stream()
            .filter(attempt -> attempt.fingerprint().equals(fingerprint))
            .reduce((earlier, later) -> later);
    boolean lastMatters =
        sent.assignment().grading().counted() == Grading.Counted.LAST
            || sent.part().isMarkedByHand();
    if (!lastMatters || source == Source.ECHO) {
      return twin;
    }
    // Two like papers of different times are both kept, since a third may yet be typed in between
    // them.
    return twin.filter(attempt -> attempt.equals(before.get(before.size() - 1)))
        .filter(
            attempt ->
                source == Source.PAGE
                    || Schedule.minuteOf(attempt.submittedAt())
                        .equals(Schedule.minuteOf(sent.at())));
  }
}
