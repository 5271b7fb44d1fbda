package shiftlab.account;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import shiftlab.app.Lab;
import shiftlab.http.Visit;

/** Picks whom a request is from, in a browser that is signed in to several courses. */
record Askers(Lab lab, SignedIn signedIn) {
  private static final Pattern IN_COURSE = Pattern.compile("/(my|assignments|courses)/(\\d{1,9})");

  /**
   * The person of that kind in the address's course, or else the latest. An address that names no
   * course, such as "My work", stays in that of the page which led to it.
   */
  <P extends Person> Optional<P> of(Visit visit, Class<P> kind) {
    List<P> people =
        signedIn.people(visit).stream().filter(kind::isInstance).map(kind::cast).toList();
    Optional<Integer> course =
        people.size() < 2
            ? Optional.empty()
            : courseIn(visit.address()).or(() -> courseIn(visit.header("Referer")));
    return course
        .flatMap(id -> people.stream().filter(person -> isIn(person, id)).findFirst())
        .or(() -> people.stream().findFirst());
  }

  private Optional<Integer> courseIn(String address) {
    Matcher named = IN_COURSE.matcher(address);
    if (!named.find()) {
      return Optional.empty();
    }
    int id = Integer.parseInt(named.group(2));
    return named.group(1).equals("courses")
        ? Optional.of(id)
        : lab.assignments().find(id).map(assignment -> assignment.course().id());
  }

  private boolean isIn(Person person, int courseId) {
    return person instanceof Instructor instructor
        ? lab.courses().taughtBy(instructor, courseId).isPresent()
        : ((Student) person).courseId() == courseId;
  }
}
