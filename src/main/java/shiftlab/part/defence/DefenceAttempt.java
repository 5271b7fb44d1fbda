package shiftlab.part.defence;

import java.time.Instant;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import shiftlab.assignment.Schedule;
import shiftlab.http.Messages;

/**
 * One attempt at the defence: either a go in a room or at home, which has a sitting, or a mark at
 * the desk.
 *
 * @param at when the go ends, or when the mark was given
 */
record DefenceAttempt(
    int studentId, int number, Instant at, @Nullable Sitting sitting, @Nullable DeskMark desk) {
  boolean runsAt(Instant now) {
    return sitting != null && at.isAfter(now);
  }

  DefenceAttempt with(Sitting next, Instant end) {
    return new DefenceAttempt(studentId, number, end, next, null);
  }

  DefenceAttempt endingAt(Instant end) {
    return new DefenceAttempt(studentId, number, end, sitting, desk);
  }

  /**
   * A go that is running at home ends as the student's dates say now, since they may have moved.
   */
  DefenceAttempt following(Schedule schedule, Instant now) {
    if (sitting == null || !sitting.atHome() || !runsAt(now)) {
      return this;
    }
    return endingAt(
        schedule.nextEnd(
            schedule.at(now).takesWork() ? now : Instant.ofEpochMilli(sitting.begunAt())));
  }

  /** Null for a go without any answer. */
  @Nullable Outcome outcome() {
    return desk != null ? desk.outcome() : Objects.requireNonNull(sitting).outcome();
  }

  boolean isAtHome() {
    return sitting != null && sitting.atHome();
  }

  /** Says where the attempt took place and what came of it. */
  String summary(Messages messages) {
    if (desk != null) {
      return messages.get("defence.result.desk", desk.points());
    }
    Outcome outcome = outcome();
    if (outcome == null) {
      return messages.get("defence.result.none");
    }
    StringJoiner summary =
        new StringJoiner(" ")
            .add(messages.get(outcome.passes() ? "defence.result.passed" : "defence.result.failed"))
            .add(messages.get("defence.result.room", outcome.right(), outcome.outOf()));
    for (Outcome.OfHalf one : outcome.halves()) {
      if (one.right() < one.needed()) {
        summary.add(
            messages.get(
                "defence.result.short",
                messages.about("sheet.half", one.half()),
                one.right(),
                one.asked(),
                one.needed()));
      }
    }
    return summary.toString();
  }
}
