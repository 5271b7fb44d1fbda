package shiftlab.assignment;

import java.util.List;
import shiftlab.account.Course;
import shiftlab.account.Instructor;
import shiftlab.account.Staff;
import shiftlab.account.Student;
import shiftlab.http.Link;
import shiftlab.http.Messages;

/** An instructor at an assignment of a course that they teach. */
public record Teaching(Instructor instructor, Assignment assignment) {

  public Course course() {
    return assignment.course();
  }

  public Staff staff() {
    return new Staff(instructor, course());
  }

  public String path() {
    return "/assignments/" + assignment.id();
  }

  public String path(Student student) {
    return path() + "/students/" + student.id();
  }

  /** The trail of a page below the assignment. */
  public List<Link> trail(Messages messages, Link... further) {
    List<Link> trail = staff().trail(messages, new Link(assignment.title(), path()));
    trail.addAll(List.of(further));
    return trail;
  }
}
