package shiftlab.course.assignment;

import org.jspecify.annotations.Nullable;
import shiftlab.course.people.Student;

/** More days or attempts for one student, or else for a group. */
public record Allowance(
    @Nullable Integer studentId, @Nullable String group, int extraDays, int extraAttempts) {
  public boolean covers(Student student) {
    return studentId != null ? studentId == student.id() : student.group().equals(group);
  }
}
