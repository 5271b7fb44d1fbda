package shiftlab.part.defence;

import java.time.Instant;
import shiftlab.account.Student;

/** A time in which a group may take the defence. With an empty group, everyone may. */
public record Room(
    String group, int instructorId, String code, Instant opened, Instant closes, int minutes) {
  public static final int USUAL_MINUTES = 10;
  public static final int MOST_MINUTES = 120;

  public boolean isOpenAt(Instant now) {
    return closes.isAfter(now);
  }

  public boolean isFor(Student student) {
    return group.isEmpty() || group.equals(student.group());
  }

  /** Whether the go began, or the mark was given, since the room opened. */
  public boolean holds(DefenceAttempts.Entry attempt) {
    Sitting sitting = attempt.sitting();
    return (sitting == null ? attempt.at().toEpochMilli() : sitting.begunAt())
        >= opened.toEpochMilli();
  }

  Room closingAt(Instant time) {
    return new Room(group, instructorId, code, opened, time, minutes);
  }
}
