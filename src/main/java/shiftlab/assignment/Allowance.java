package shiftlab.assignment;

import java.time.Instant;
import java.time.ZoneId;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;

/**
 * Special terms for one student, or else for a group.
 *
 * @param dates times in place of the assignment's; only a group has them
 * @param lateUntil until when work is still taken, though it counts as late
 * @param excused whether the student owes nothing here and gets no grade; never so for a group
 */
public record Allowance(
    @Nullable Integer studentId,
    @Nullable String group,
    int extraDays,
    int extraAttempts,
    @Nullable Schedule dates,
    @Nullable Instant lateUntil,
    boolean excused) {

  public Allowance(
      @Nullable Integer studentId, @Nullable String group, int extraDays, int extraAttempts) {
    this(studentId, group, extraDays, extraAttempts, null, null, false);
  }

  public Allowance withExcuse(boolean given) {
    return new Allowance(studentId, group, extraDays, extraAttempts, dates, lateUntil, given);
  }

  public boolean covers(Student student) {
    return covers(student.id(), student.group());
  }

  boolean covers(int student, String ofGroup) {
    return studentId != null ? studentId == student : ofGroup.equals(group);
  }

  boolean givesNothing() {
    return extraDays <= 0 && extraAttempts <= 0 && dates == null && lateUntil == null && !excused;
  }

  Allowance ofGroup(String name) {
    return new Allowance(null, name, extraDays, extraAttempts, dates, lateUntil, excused);
  }

  /** Takes the better of the two in each respect. The result is for this one's student or group. */
  public Allowance atLeast(Allowance other) {
    boolean later =
        other.lateUntil != null && (lateUntil == null || other.lateUntil.isAfter(lateUntil));
    return new Allowance(
        studentId,
        group,
        Math.max(extraDays, other.extraDays),
        Math.max(extraAttempts, other.extraAttempts),
        dates == null ? other.dates : dates,
        later ? other.lateUntil : lateUntil,
        excused || other.excused);
  }

  /** The times that follow from these terms, where everyone else has the common ones. */
  Schedule applyTo(Schedule common, ZoneId zone) {
    Schedule extended = Objects.requireNonNullElse(dates, common).extended(extraDays, zone);
    return lateUntil != null && lateUntil.isAfter(extended.closes())
        ? new Schedule(extended.opens(), extended.due(), lateUntil)
        : extended;
  }
}
