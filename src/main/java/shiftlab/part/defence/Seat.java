package shiftlab.part.defence;

import java.math.BigDecimal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.marking.Points;

/**
 * Where a student is in the defence just now.
 *
 * @param go their latest attempt; null if it is older than the room, or they have been let in again
 * @param ends when their time runs out or ran out, if they have been given any
 */
record Seat(Student student, State state, @Nullable DefenceAttempt go, @Nullable Instant ends) {
  /** In the order in which a student passes through them. */
  enum State {
    /** No room is open for them. */
    AWAY,
    /** They may begin with the room's code. */
    EXPECTED,
    /** They may begin without a code. */
    INVITED,
    /** They may begin a quiz at home, whenever they like. */
    FREE,
    WORKING,
    /** They have finished, and the result waits for the end of the time. */
    FINISHED,
    OVER
  }

  /** What a go or a mark at the desk has earned. */
  record Result(Points points, boolean passed) {}

  /**
   * A room expects a student only if they have not passed yet, and have had neither a go nor a mark
   * at the desk since it opened.
   */
  static Seat of(
      Student student,
      boolean passed,
      @Nullable Room room,
      @Nullable DefenceAttempt last,
      Rooms.@Nullable Pass pass,
      Instant now) {
    Sitting sitting = last == null ? null : last.sitting();
    if (last != null && sitting != null && last.runsAt(now)) {
      return new Seat(
          student, sitting.finished() ? State.FINISHED : State.WORKING, last, last.at());
    }
    if (pass != null) {
      return new Seat(student, State.INVITED, null, pass.ends());
    }
    if (last != null && room != null && room.holds(last)) {
      return new Seat(student, State.OVER, last, last.at());
    }
    return room != null && room.isOpenAt(now) && !passed
        ? new Seat(student, State.EXPECTED, null, room.closes())
        : new Seat(student, State.AWAY, null, null);
  }

  @Nullable Sitting sitting() {
    return go == null ? null : go.sitting();
  }

  boolean isWorking() {
    return state == State.WORKING;
  }

  boolean isDone() {
    return state == State.FINISHED || state == State.OVER;
  }

  boolean hasTimeAt(Instant now) {
    return ends != null && ends.isAfter(now);
  }

  /** Whether staff are waiting for them to begin. */
  boolean isAwaited() {
    return state == State.EXPECTED || state == State.INVITED;
  }

  /** Whether the student has something to do now. */
  boolean isCalled() {
    return isAwaited() || isWorking();
  }

  /** Whether more time could be of any use. */
  boolean isUnfinished() {
    Sitting sitting = sitting();
    if (sitting == null) {
      return go == null;
    }
    return !sitting.finished() && (isWorking() || answered() < questions());
  }

  /** The state as staff are told it: time is up only for someone who had not finished. */
  State shownState() {
    Sitting sitting = sitting();
    return state == State.OVER && (sitting == null || sitting.finished()) ? State.FINISHED : state;
  }

  int answered() {
    Sitting sitting = sitting();
    return sitting == null ? 0 : sitting.answered();
  }

  int questions() {
    Sitting sitting = sitting();
    return sitting == null ? 0 : sitting.quiz().steps().size();
  }

  /** While the student is working, only the answers that cannot change any more are counted. */
  @Nullable Result result() {
    if (go == null) {
      return null;
    }
    Sitting sitting = go.sitting();
    Outcome outcome = isWorking() && sitting != null ? sitting.settled() : go.outcome();
    if (outcome == null) {
      return null;
    }
    DeskMark desk = go.desk();
    return new Result(
        desk != null
            ? desk.points()
            : new Points(BigDecimal.valueOf(outcome.right()), BigDecimal.valueOf(outcome.outOf())),
        outcome.passes());
  }
}
