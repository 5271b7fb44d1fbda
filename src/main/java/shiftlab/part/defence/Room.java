package shiftlab.part.defence;

import java.time.Instant;
import shiftlab.account.Student;

/**
 * A period during which a group may take the defence on their phones, by typing its code. With an
 * empty group, it is for everyone.
 */
record Room(
    String group, int instructorId, String code, Instant opened, Instant closes, int minutes) {
  static final int USUAL_MINUTES = 10;
  static final int MOST_MINUTES = 120;

  boolean isOpenAt(Instant now) {
    return closes.isAfter(now);
  }

  boolean isFor(Student student) {
    return group.isEmpty() || group.equals(student.group());
  }

  /** Whether the go began, or the mark was given, since the room opened. */
  boolean holds(DefenceAttempt attempt) {
    Sitting sitting = attempt.sitting();
    return (sitting == null ? attempt.at().toEpochMilli() : sitting.begunAt())
        >= opened.toEpochMilli();
  }

  Room closingAt(Instant time) {
    return new Room(group, instructorId, code, opened, time, minutes);
  }
}
