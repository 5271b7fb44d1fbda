package shiftlab.part.program;

import java.time.Instant;
import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Messages;
import shiftlab.marking.FeedbackLevel;
import shiftlab.marking.Points;
import shiftlab.part.AttemptRow;
import shiftlab.part.PartVisit;
import shiftlab.problem.OutputReport;
import shiftlab.sandbox.Limits;

/**
 * One attempt at a program, for the fragments of {@code part/program/attempt}.
 *
 * @param place in the queue, or 0
 * @param markingPath where staff mark its source; null for a student
 */
record AttemptView(
    AttemptRow attempt,
    ProgramRun run,
    ProgramCredit credit,
    @Nullable OutputFeedback feedback,
    int place,
    Limits limits,
    boolean own,
    @Nullable String markingPath) {
  static AttemptView of(
      PartVisit visit, AttemptRow row, FeedbackLevel level, ProgramContext programs) {
    ProgramRun run = programs.runs().of(visit.assignment(), row.attempt());
    ProgramCredit credit = ProgramCredit.of(row.attempt());
    OutputReport report = run.report();
    boolean markable =
        visit.isStaff()
            && row.standing().isAsked()
            && credit.state() != ProgramCredit.State.WAITING;
    return new AttemptView(
        row,
        run,
        credit,
        report == null ? null : OutputFeedback.of(run.task(), report, level, visit.messages()),
        credit.isQueued() ? programs.queue().placeOf(visit.submission(), row.number()) : 0,
        programs.runner().limits(),
        !visit.isStaff(),
        markable ? SourceQueues.path(visit.assignment(), row.attempt()) : null);
  }

  /** What the output earns once its source is accepted, before lateness. */
  Points promised() {
    return attempt.scored().total().worth().points(credit.byOutput());
  }

  /** The key of the sentence on what vouches for the source. */
  String stateKey() {
    if (credit.isMarkedByStaff() && credit.most() != null) {
      return "parts.program.fewer";
    }
    boolean unread = !attempt.scored().isMarked() && !credit.isQueued();
    if (unread && attempt.standing().result().awaitsMark()) {
      return credit.isUnreviewed() ? "parts.program.doubted" : "parts.program.unread";
    }
    return unread || credit.state() == ProgramCredit.State.UNREAD
        ? "parts.program.needless"
        : "parts.program." + Messages.idOf(credit.state());
  }

  /**
   * Null where it has not run. A program that fails only after its last answer has done no harm.
   */
  ProgramRun.@Nullable Ran ran() {
    return credit.outOf() > 0 && credit.right() == credit.outOf() ? null : run.ran();
  }

  boolean mayBeReplaced() {
    return own && credit.isReplaceable() && attempt.standing().takesWork();
  }

  boolean mayBeTakenBack() {
    return own && credit.isQueued() && attempt.standing().takesWork();
  }

  @Nullable ZonedDateTime replacedAt() {
    return run.replaced() == null
        ? null
        : attempt.standing().assignment().local(Instant.ofEpochMilli(run.replaced().atMillis()));
  }

  boolean replacedLate() {
    ZonedDateTime at = replacedAt();
    return at != null && attempt.standing().schedule().schedule().isLate(at.toInstant());
  }
}
