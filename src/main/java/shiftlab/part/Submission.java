package shiftlab.part;

import java.time.Instant;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;

/**
 * Who sends work for which part. {@code at} is when it arrived, so that no wait since then makes it
 * late.
 */
public record Submission(Assignment assignment, Student student, Part part, Instant at) {
  boolean isInTime() {
    return part.isAskedBy(assignment.grading())
        && assignment.scheduleFor(student).at(at).takesWork();
  }
}
