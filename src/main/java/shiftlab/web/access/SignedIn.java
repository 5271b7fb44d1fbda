package shiftlab.web.access;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import shiftlab.course.people.Course;
import shiftlab.course.people.Instructor;
import shiftlab.course.people.Person;
import shiftlab.course.people.Sessions;
import shiftlab.course.store.StorageException;
import shiftlab.web.page.Link;
import shiftlab.web.page.Viewer;
import shiftlab.web.page.Visit;

/** Ties a browser to a stored session. */
public final class SignedIn {
  private static final String COOKIE = "shiftlab_session";
  private static final Duration SITTING = Duration.ofHours(12);
  private static final Duration REMEMBERED = Duration.ofDays(30);

  private static final int NAMED_COURSES = 2;

  private final Sessions sessions;
  private final Function<Instructor, List<Course>> taught;

  /** The masthead then names no courses. */
  @Deprecated
  public SignedIn(Sessions sessions) {
    this(sessions, unused -> List.of());
  }

  SignedIn(Sessions sessions, Function<Instructor, List<Course>> taught) {
    this.sessions = sessions;
    this.taught = taught;
  }

  public Optional<Person> person(Visit visit) {
    return sessions.find(visit.cookies().get(COOKIE));
  }

  /**
   * For the masthead, which must not fail: it is also on the page that reports a failed database.
   */
  public Optional<Viewer> viewer(Visit visit) {
    try {
      return person(visit).map(this::asViewer);
    } catch (StorageException e) {
      return Optional.empty();
    }
  }

  Viewer asViewer(Person person) {
    if (!(person instanceof Instructor instructor)) {
      return new Viewer(person.name(), false);
    }
    try {
      return new Viewer(
          person.name(),
          true,
          taught.apply(instructor).stream()
              .limit(NAMED_COURSES)
              .map(course -> new Link(course.title(), new Staff(instructor, course).path()))
              .toList());
    } catch (StorageException e) {
      return new Viewer(person.name(), true);
    }
  }

  static String home(Person person) {
    return person instanceof Instructor ? "/courses" : "/my";
  }

  /** For someone whom a platform has vouched for. A session that is theirs already goes on. */
  public void switchTo(Visit visit, Person person) {
    if (!person(visit).equals(Optional.of(person))) {
      start(visit, person, false);
    }
  }

  void start(Visit visit, Person person, boolean remembered) {
    endStored(visit);
    if (remembered) {
      visit.cookies().set(COOKIE, sessions.start(person, REMEMBERED), REMEMBERED);
    } else {
      visit.cookies().setUntilBrowserCloses(COOKIE, sessions.start(person, SITTING));
    }
  }

  void end(Visit visit) {
    // The cookie goes first: a shared computer must be left clean even if the database fails.
    visit.cookies().remove(COOKIE);
    visit.csrf().renew();
    endStored(visit);
  }

  private void endStored(Visit visit) {
    String token = visit.cookies().get(COOKIE);
    if (!token.isEmpty()) {
      sessions.end(token);
    }
  }
}
