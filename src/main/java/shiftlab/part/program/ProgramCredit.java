package shiftlab.part.program;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import shiftlab.attempt.Attempt;
import shiftlab.db.Stored;
import shiftlab.http.Messages;
import shiftlab.marking.diagnosis.Mistake;
import shiftlab.marking.diagnosis.MistakeKind;
import shiftlab.problem.CaseOutcome;
import shiftlab.problem.OutputReport;

/**
 * An attempt's short note of what its program earned, and of whether anything has yet to vouch for
 * its source. Grades, the queues and the Mistakes tab read only this.
 *
 * @param otherNotation how many cases are right but for a mistake of notation
 * @param most the share that staff have limited it to, if they have. It outlasts a replaced source
 *     until they read the new one, so that the student's other runs stay in doubt.
 */
record ProgramCredit(
    State state,
    int right,
    int outOf,
    int otherNotation,
    List<Mistake> mistakes,
    @Nullable BigFraction most,
    String note) {
  static final ProgramCredit WAITING = unchecked(State.WAITING);
  static final ProgramCredit STALLED = unchecked(State.STALLED);

  /** The ids are stored and exported. */
  enum State {
    /** It is in the queue to be run. */
    WAITING,
    /** The server has failed to run it, and will try again if it can. */
    STALLED,
    /** Its output was uploaded, and staff have not read the source. */
    UNREAD,
    RUN,
    READ,
    /** It had its points without staff, and they have read it since. */
    REVIEWED,
    /** It comes from a version in which an output alone earned the points. */
    KEPT
  }

  private static ProgramCredit unchecked(State state) {
    return new ProgramCredit(state, 0, 0, 0, List.of(), null, "");
  }

  static ProgramCredit of(State state, OutputReport report) {
    return new ProgramCredit(
        state,
        report.count(CaseOutcome.RIGHT),
        report.cases().size(),
        report.count(CaseOutcome.OTHER_NOTATION),
        report.mistakes().stream().map(OutputReport.Finding::mistake).toList(),
        null,
        "");
  }

  static ProgramCredit of(Attempt attempt) {
    String[] words = attempt.credit().split(" ", 7);
    if (words.length == 1) {
      return unchecked(state(words[0]));
    }
    int right = Integer.parseInt(words[0]);
    int outOf = Integer.parseInt(words[1]);
    return words.length == 2
        ? new ProgramCredit(State.KEPT, right, outOf, 0, List.of(), null, "")
        : new ProgramCredit(
            state(words[2]),
            right,
            outOf,
            Integer.parseInt(words[3]),
            Arrays.stream(words[4].split(",", -1))
                .flatMap(id -> Mistake.byId(id).stream())
                .toList(),
            words[5].isEmpty() ? null : Stored.fraction(words[5]),
            words[6]);
  }

  private static State state(String id) {
    return Messages.constantOf(State.class, id).orElseThrow();
  }

  /** The stored form. That of a program which has yet to run is one word, which SQL looks for. */
  String text() {
    return isQueued()
        ? Messages.idOf(state)
        : String.join(
            " ",
            right + " " + outOf + " " + Messages.idOf(state) + " " + otherNotation,
            mistakes.stream().map(Mistake::id).collect(Collectors.joining(",")),
            most == null ? "" : Stored.text(most),
            note);
  }

  boolean isQueued() {
    return state == State.WAITING || state == State.STALLED;
  }

  /** Whether its output earns anything. If not, its source needs no reading. */
  boolean earnsAny() {
    return right + otherNotation > 0;
  }

  /** Whether its student may put another source beside its output. */
  boolean isReplaceable() {
    return outOf > 0 && (state == State.UNREAD || (state == State.READ && most != null));
  }

  /**
   * What the output earns, or could if there is none. As on a worksheet, a notation is charged
   * once, and never costs more than the cases that it spoils.
   */
  BigFraction byOutput() {
    if (outOf == 0) {
      return BigFraction.ONE;
    }
    long notations = mistakes.stream().filter(OutputReport.Finding::isNotation).count();
    return greater(
        BigFraction.of(right, outOf),
        BigFraction.of(right + otherNotation, outOf)
            .subtract(MistakeKind.NOTATION_COST.multiply(notations)));
  }

  /** Null until the source has been run or read. */
  @Nullable BigFraction share() {
    if (isQueued() || (state == State.UNREAD && earnsAny())) {
      return null;
    }
    return most == null ? byOutput() : most;
  }

  /** As staff leave it: accepted, unless they give a share that is less than the output earns. */
  ProgramCredit read(@Nullable BigFraction given, String theirNote) {
    boolean fewer = given != null && byOutput().subtract(given).signum() > 0;
    return new ProgramCredit(
        isUnreviewed() || state == State.REVIEWED ? State.REVIEWED : State.READ,
        right,
        outOf,
        otherNotation,
        mistakes,
        fewer ? given : null,
        theirNote);
  }

  ProgramCredit unread() {
    return new ProgramCredit(State.UNREAD, right, outOf, otherNotation, mistakes, most, "");
  }

  boolean isMarkedByStaff() {
    return state == State.READ || state == State.REVIEWED;
  }

  /** Whether it has its points although nobody has read it. */
  boolean isUnreviewed() {
    return state == State.RUN || state == State.KEPT;
  }

  private static BigFraction greater(BigFraction one, BigFraction other) {
    return one.subtract(other).signum() >= 0 ? one : other;
  }
}
