package shiftlab.account;

import java.util.ArrayList;
import java.util.List;
import shiftlab.http.Link;
import shiftlab.http.Messages;

/** An instructor in a course that they teach. */
public record Staff(Instructor instructor, Course course) {

  public String path() {
    return "/courses/" + course.id();
  }

  public String path(Student student) {
    return path() + "/students/" + student.id();
  }

  /** The breadcrumbs of a page below the course. */
  public List<Link> trail(Messages messages, Link... further) {
    List<Link> trail = new ArrayList<>();
    trail.add(new Link(messages.get("site.nav.courses"), "/courses"));
    trail.add(new Link(course.title(), path()));
    trail.addAll(List.of(further));
    return trail;
  }
}
