package shiftlab.part.defence;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;

/**
 * Where a student is in the defence just now.
 *
 * @param go their latest attempt, unless it is from before the room or a new one is due
 * @param ends when their time runs or ran out, if they have been given any
 */
public record Seat(
    Student student, State state, DefenceAttempts.@Nullable Entry go, @Nullable Instant ends) {
  /** In the order in which a student passes through them. */
  public enum State {
    /** No room is open for them. */
    AWAY,
    /** They may begin with the room's code. */
    EXPECTED,
    /** They may begin without a code. */
    INVITED,
    WORKING,
    /** They have finished, and the result waits for the end of the time. */
    FINISHED,
    OVER
  }

  /**
   * A room takes those who have yet to pass, each of them once, and none who was marked at the desk
   * meanwhile.
   */
  static Seat of(
      Student student,
      boolean passed,
      @Nullable Room room,
      DefenceAttempts.@Nullable Entry last,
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

  public @Nullable Sitting sitting() {
    return go == null ? null : go.sitting();
  }

  public boolean mayBegin() {
    return state == State.EXPECTED || state == State.INVITED;
  }

  /** Whether the student has something to do now. */
  public boolean isCalled() {
    return mayBegin() || state == State.WORKING;
  }

  /** Whether more time could be of any use. */
  public boolean isUnfinished() {
    Sitting sitting = sitting();
    if (sitting == null) {
      return go == null;
    }
    return !sitting.finished()
        && (state == State.WORKING || sitting.answered() < sitting.quiz().steps().size());
  }
}
