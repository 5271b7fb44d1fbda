package shiftlab.account;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import shiftlab.db.StorageException;
import shiftlab.http.Link;
import shiftlab.http.Viewer;
import shiftlab.http.Visit;
import shiftlab.security.Secrets;

/**
 * Ties a browser to its stored sessions by a cookie. A browser usually has one session. But a
 * platform's user is a separate person in each course here, so their browser keeps a session for
 * each course that they have opened.
 */
public record SignedIn(Sessions sessions, Courses courses) {
  /** The sessions' tokens, the latest first. */
  private static final String COOKIE = "shiftlab_session";

  /** The cookie that tells which platform's user those sessions belong to. */
  private static final String LAUNCHER = "shiftlab_launcher";

  private static final Duration SITTING = Duration.ofHours(12);
  private static final Duration REMEMBERED = Duration.ofDays(30);

  private static final int MOST_SESSIONS = 10;
  private static final int NAMED_COURSES = 2;

  private record Session(String token, Person person) {}

  private static List<String> tokens(Visit visit) {
    return Stream.of(visit.cookies().get(COOKIE).split("\\.", -1))
        .filter(token -> !token.isEmpty())
        .limit(MOST_SESSIONS)
        .toList();
  }

  private List<Session> live(Visit visit) {
    return tokens(visit).stream()
        .flatMap(token -> sessions.find(token).map(person -> new Session(token, person)).stream())
        .toList();
  }

  /** The people of that kind whom the browser is signed in as, the latest first. */
  public <P extends Person> Stream<P> people(Visit visit, Class<P> kind) {
    return live(visit).stream().map(Session::person).filter(kind::isInstance).map(kind::cast);
  }

  /** How the database knows each instructor's session, by the instructor's id, the latest first. */
  Map<Integer, String> sessionKeys(Visit visit) {
    Map<Integer, String> keys = new LinkedHashMap<>();
    for (Session session : live(visit)) {
      if (session.person() instanceof Instructor instructor) {
        keys.putIfAbsent(instructor.id(), Secrets.hash(session.token()));
      }
    }
    return keys;
  }

  public Optional<Person> person(Visit visit) {
    return people(visit, Person.class).findFirst();
  }

  /**
   * Who is signed in, for the page's header. It must not fail, since the page that reports a failed
   * database has that header too.
   */
  public Optional<Viewer> viewer(Visit visit) {
    try {
      return person(visit).map(person -> asViewer(visit, person));
    } catch (StorageException e) {
      return Optional.empty();
    }
  }

  /** For a student whom this very request has signed in, so that it has no cookie yet. */
  public Viewer asViewer(Student joined) {
    return new Viewer(joined.name(), false, List.of(), false);
  }

  Viewer asViewer(Visit visit, Person person) {
    boolean staff = person instanceof Instructor;
    try {
      return new Viewer(
          person.name(), staff, staff ? taught(visit) : List.of(), isRemembered(tokens(visit)));
    } catch (StorageException e) {
      return new Viewer(person.name(), staff, List.of(), false);
    }
  }

  private List<Link> taught(Visit visit) {
    return people(visit, Instructor.class)
        .flatMap(
            account ->
                courses.current(account).stream()
                    .map(course -> new Link(course.title(), new Staff(account, course).path())))
        .distinct()
        .limit(NAMED_COURSES)
        .toList();
  }

  /** A cookie with several sessions ends with the browser, whatever one of them was promised. */
  private boolean isRemembered(List<String> tokens) {
    return tokens.size() == 1 && sessions.outlasts(tokens.get(0), SITTING);
  }

  /**
   * Signs in someone who has come from a platform. If the same user of that platform was signed in
   * already, their sessions in other courses go on. Anybody else is signed out.
   */
  public void launch(Visit visit, Person person, String platformUser) {
    String launcher = Secrets.hash(platformUser);
    boolean sameUser = launcher.equals(visit.cookies().get(LAUNCHER));
    List<Session> live = live(visit);
    String own =
        live.stream()
            .filter(session -> session.person().equals(person))
            .map(Session::token)
            .findFirst()
            .orElseGet(() -> sessions.start(person, SITTING));
    keepOnly(
        visit,
        Stream.concat(Stream.of(own), live.stream().map(Session::token))
            .distinct()
            .limit(sameUser ? MOST_SESSIONS : 1)
            .toList());
    visit.cookies().setUntilBrowserCloses(LAUNCHER, launcher);
  }

  public void start(Visit visit, Person person, boolean remembered) {
    forgetLauncher(visit);
    keepOnly(visit, List.of(sessions.start(person, remembered ? REMEMBERED : SITTING)));
  }

  private void keepOnly(Visit visit, List<String> kept) {
    tokens(visit).stream().filter(token -> !kept.contains(token)).forEach(sessions::end);
    if (isRemembered(kept)) {
      visit.cookies().set(COOKIE, kept.get(0), REMEMBERED);
    } else {
      visit.cookies().setUntilBrowserCloses(COOKIE, String.join(".", kept));
    }
  }

  void end(Visit visit) {
    // The cookie goes first: a shared computer must be left clean even if the database fails.
    visit.cookies().remove(COOKIE);
    forgetLauncher(visit);
    visit.csrf().renew();
    tokens(visit).forEach(sessions::end);
  }

  private static void forgetLauncher(Visit visit) {
    if (!visit.cookies().get(LAUNCHER).isEmpty()) {
      visit.cookies().remove(LAUNCHER);
    }
  }
}
