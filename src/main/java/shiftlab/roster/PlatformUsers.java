package shiftlab.roster;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Course;
import shiftlab.account.Student;

/**
 * What the list of students needs to know about a learning platform, such as Moodle, from which
 * they come.
 */
public interface PlatformUsers {
  /**
   * A user of the platform, as they were when they were linked to a student.
   *
   * @param label their name and email, for staff to read
   * @param email in lower case, or empty. The student's own entry lacks it if another entry has it.
   */
  record User(String label, String email) {}

  /** What the course's platform is called, or null if the course is not linked to one. */
  @Nullable String productOf(Course course);

  /** The user of each linked student, by the student's id. */
  Map<Integer, User> byStudent(int courseId);

  /** Passes on whatever is stored about a student who is being merged into another. */
  void merge(Student kept, Student absorbed);
}
