package shiftlab.part.defence;

import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Messages;
import shiftlab.marking.Credit;

/**
 * One attempt at the defence: either a go in a room, which has a sitting, or a mark at the desk.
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

  /** Null for a go without any answer. */
  @Nullable Credit credit() {
    return desk != null ? desk.credit() : Objects.requireNonNull(sitting).credit();
  }

  /** Says where the attempt took place and what came of it. */
  String summary(Messages messages) {
    if (desk != null) {
      return messages.get("defence.result.desk", desk.points());
    }
    Credit credit = credit();
    return credit == null
        ? messages.get("defence.result.none")
        : messages.get("defence.result.room", credit.right(), credit.outOf());
  }
}
