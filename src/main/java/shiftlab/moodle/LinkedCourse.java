package shiftlab.moodle;

import shiftlab.account.Course;
import shiftlab.moodle.lti.Launch;

/** A course here that stands for one course on a platform. */
public record LinkedCourse(Course course, Registration registration, Launch.Context context) {
  public int id() {
    return course.id();
  }
}
