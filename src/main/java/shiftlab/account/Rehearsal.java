package shiftlab.account;

import java.util.Objects;

/**
 * An instructor working an assignment through as a student. It takes place in a hidden course that
 * has no staff, a copy of the assignment and one made-up student, so nothing of it can reach the
 * real course. That student has no session and no code: only the instructor's session acts for
 * them.
 *
 * @param changes how many changes the real assignment had had when it was copied
 */
public record Rehearsal(Instructor instructor, Course course, Student student, int changes) {
  /** The id of the real assignment. */
  public int source() {
    return Objects.requireNonNull(course.rehearsed());
  }
}
