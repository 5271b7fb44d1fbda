package shiftlab.course.platform;

import shiftlab.course.people.Course;
import shiftlab.lti.Launch;

/** A course here that stands for one course on a platform. */
public record LinkedCourse(Course course, Registration registration, Launch.Context context) {
  public int id() {
    return course.id();
  }
}
