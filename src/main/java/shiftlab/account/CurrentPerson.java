package shiftlab.account;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import shiftlab.http.Visit;

/**
 * Tells whom a request is from. A browser may be signed in as a different person in each of several
 * courses, and then the address decides.
 */
record CurrentPerson(
    SignedIn signedIn,
    Rehearsals rehearsals,
    Courses courses,
    IntFunction<Optional<Course>> courseOfAssignment) {
  private static final Pattern IN_COURSE = Pattern.compile("/(my|assignments|courses)/(\\d{1,9})");

  /**
   * The signed-in person of that kind who is in the course that the address names, or else the one
   * who signed in last. For an address that names no course, such as "My work", the page that led
   * to it decides.
   */
  <P extends Person> Optional<P> of(Visit visit, Class<P> kind) {
    List<P> people = signedIn.people(visit, kind).toList();
    Optional<Integer> course =
        people.size() < 2
            ? Optional.empty()
            : courseIn(visit.address()).or(() -> courseIn(visit.header("Referer")));
    return course
        .flatMap(id -> people.stream().filter(person -> isIn(person, id)).findFirst())
        .or(() -> people.stream().findFirst());
  }

  /**
   * The browser's rehearsal, if the address is one of its pages. "My work" is one if a page of it
   * led there, or no real student is signed in.
   */
  Optional<Rehearsal> rehearsal(Visit visit) {
    boolean general = !IN_COURSE.matcher(visit.address()).find();
    return courseIn(general ? visit.header("Referer") : visit.address())
        .filter(Rehearsals::isHidden)
        .flatMap(
            id -> rehearsals.of(visit).stream().filter(one -> one.course().id() == id).findFirst())
        .or(
            () ->
                general && signedIn.people(visit, Student.class).findAny().isEmpty()
                    ? rehearsals.of(visit).stream().findFirst()
                    : Optional.empty());
  }

  private Optional<Integer> courseIn(String address) {
    Matcher named = IN_COURSE.matcher(address);
    if (!named.find()) {
      return Optional.empty();
    }
    int id = Integer.parseInt(named.group(2));
    return named.group(1).equals("courses")
        ? Optional.of(id)
        : courseOfAssignment.apply(id).map(Course::id);
  }

  private boolean isIn(Person person, int courseId) {
    return person instanceof Instructor instructor
        ? courses.taughtBy(instructor, courseId).isPresent()
        : ((Student) person).courseId() == courseId;
  }
}
