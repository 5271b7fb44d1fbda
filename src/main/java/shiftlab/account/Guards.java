package shiftlab.account;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.HttpStatus;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import shiftlab.form.FormFields;
import shiftlab.http.Fragment;
import shiftlab.http.Refusal;
import shiftlab.http.Tabs;
import shiftlab.http.Viewer;
import shiftlab.http.Visit;

/**
 * Wraps handlers so that they run only for the right person, and a post only with its CSRF token.
 * Someone else's course, assignment or student does not exist, as far as the asker can tell.
 */
public final class Guards {
  /** A field that is added to a form which was held back until its sender had signed in again. */
  public static final String RESUMED = "resumed";

  private static final String SIGN_IN = "/signin";
  private static final String STAFF_SIGN_IN = "/signin/staff";

  /**
   * The only forms that an archived course takes. None changes its work, its grades or its dates.
   */
  private static final Pattern DESPITE_ARCHIVE =
      Pattern.compile(
          "/(courses|assignments)/\\d+/(archiving|copy|disconnect|invitations|solutions|(students/\\d+/)?erase|staff/\\d+/remove|student-view(/\\w+)?)/?(\\?.*)?");

  private static final Denied SIGNED_OUT = new Denied("signed-out");

  private final Courses courses;
  private final Students students;
  private final Supplier<List<PlatformSite>> platforms;
  private final SignedIn signedIn;
  private final Rehearsals rehearsals;
  private final CurrentPerson currentPerson;
  private final Function<Rehearsal, Fragment> banner;
  private final BiFunction<Visit, Staff, Tabs> tabs;
  private final Map<Integer, Object> courseLocks = new ConcurrentHashMap<>();

  private record Denied(String state) {}

  /** Thrown when the course or assignment in the path is somebody else's, or does not exist. */
  public static final class NotInCourse extends RuntimeException {
    public NotInCourse() {
      super(null, null, false, false);
    }
  }

  /**
   * The last four parameters come from features that this package does not know.
   *
   * @param courseOfAssignment finds the course by an assignment's id
   * @param platforms those that have a course here, to which a signed-out person is pointed
   * @param tabs makes the navigation above a course's staff pages
   * @param banner makes what stands above each page of a rehearsal
   */
  public Guards(
      Sessions sessions,
      Courses courses,
      Students students,
      IntFunction<Optional<Course>> courseOfAssignment,
      Supplier<List<PlatformSite>> platforms,
      BiFunction<Visit, Staff, Tabs> tabs,
      Function<Rehearsal, Fragment> banner) {
    this.banner = banner;
    this.courses = courses;
    this.students = students;
    this.platforms = platforms;
    this.tabs = tabs;
    signedIn = new SignedIn(sessions, courses);
    rehearsals = new Rehearsals(sessions.database(), signedIn);
    currentPerson = new CurrentPerson(signedIn, rehearsals, courses, courseOfAssignment);
  }

  public SignedIn signedIn() {
    return signedIn;
  }

  public Rehearsals rehearsals() {
    return rehearsals;
  }

  /** For a student, or for the made-up one whom an instructor plays in a {@link Rehearsal}. */
  public Consumer<Visit> student(BiConsumer<Visit, Student> handler) {
    Consumer<Visit> real = only(Student.class, SIGN_IN, handler);
    return visit ->
        currentPerson
            .rehearsal(visit)
            .ifPresentOrElse(
                rehearsal -> {
                  Viewer player =
                      new Viewer(rehearsal.instructor().name(), false, List.of(), false);
                  visit.setViewer(() -> Optional.of(player));
                  visit.setBanner(banner.apply(rehearsal));
                  admit(visit, Optional.of(rehearsal.student()), SIGN_IN, handler);
                },
                () -> real.accept(visit));
  }

  public Consumer<Visit> instructor(BiConsumer<Visit, Instructor> handler) {
    return only(Instructor.class, STAFF_SIGN_IN, handler);
  }

  /**
   * Keeps out teachers who came from a platform. Their account is for one course, and anything
   * beyond it needs an account with a password.
   */
  public Consumer<Visit> withOwnAccount(Consumer<Visit> guarded) {
    return visit -> {
      if (currentPerson.of(visit, Instructor.class).filter(Instructor::fromPlatform).isPresent()) {
        if (visit.isPost()) {
          throw new Refusal(HttpStatus.FORBIDDEN, "account.own-account");
        }
        visit.redirect(signIn(STAFF_SIGN_IN + "?own&", visit));
      } else {
        guarded.accept(visit);
      }
    };
  }

  /** For an instructor who signs in with a password. */
  public Consumer<Visit> account(BiConsumer<Visit, Instructor> handler) {
    return withOwnAccount(instructor(handler));
  }

  /** For an instructor of the {@code {course}} in the path. */
  public Consumer<Visit> staff(BiConsumer<Visit, Staff> handler) {
    return instructor(
        (visit, instructor) ->
            inTurn(
                visit,
                instructor,
                visit.pathNumber("course"),
                course -> {
                  Staff staff = new Staff(instructor, course);
                  visit.setTabs(() -> tabs.apply(visit, staff));
                  handler.accept(visit, staff);
                }));
  }

  /** For an instructor who {@linkplain Courses#isOwner owns} the {@code {course}} in the path. */
  public Consumer<Visit> owner(BiConsumer<Visit, Staff> handler) {
    return staff(
        (visit, staff) -> {
          if (!courses.isOwner(staff.instructor(), staff.course())) {
            throw new Refusal(HttpStatus.FORBIDDEN, "account.owner-only");
          }
          handler.accept(visit, staff);
        });
  }

  /** The {@code {student}} of the path, who must be in the course. */
  public Student studentIn(Visit visit, Course course) {
    return students.find(course.id(), visit.pathNumber("student")).orElseThrow(Refusal::notFound);
  }

  /**
   * The CSRF check for a form that needs no session. With a stale token the form is shown again,
   * with what was typed.
   */
  public static void checkToken(Visit visit, FormFields fields) {
    if (fields.submitted()) {
      visit.csrf().refuseOtherSites();
      if (!visit.csrf().matches(visit.form())) {
        fields.problem("account.stale-form");
      }
    }
  }

  /**
   * Runs the handler if the instructor teaches the course. Staff posts to one course run one at a
   * time, so what a form has checked is still true when it saves. An archived course refuses most
   * of them.
   */
  public void inTurn(Visit visit, Instructor instructor, int courseId, Consumer<Course> handler) {
    Course course = taught(instructor, courseId);
    if (course.archived()) {
      visit.setBanner(new Fragment("account/archived", "forStaff", new Staff(instructor, course)));
      visit.setReadOnly();
    }
    if (!visit.isPost()) {
      handler.accept(course);
      return;
    }
    synchronized (courseLocks.computeIfAbsent(courseId, unused -> new Object())) {
      Course latest = taught(instructor, courseId);
      if (latest.archived() && !DESPITE_ARCHIVE.matcher(visit.address()).matches()) {
        throw new Refusal(HttpStatus.CONFLICT, "course.archived.unchanged");
      }
      handler.accept(latest);
    }
  }

  private Course taught(Instructor instructor, int courseId) {
    return courses.taughtBy(instructor, courseId).orElseThrow(NotInCourse::new);
  }

  private static String signIn(String start, Visit visit) {
    return start + "next=" + URLEncoder.encode(visit.address(), UTF_8);
  }

  private <P extends Person> Consumer<Visit> only(
      Class<P> kind, String signInPath, BiConsumer<Visit, P> handler) {
    return visit -> {
      Optional<P> asker = currentPerson.of(visit, kind);
      if (asker.isPresent()) {
        visit.setViewer(() -> asker.map(person -> signedIn.asViewer(visit, person)));
      }
      admit(visit, asker, signInPath, handler);
    };
  }

  private <P extends Person> void admit(
      Visit visit, Optional<P> asker, String signInPath, BiConsumer<Visit, P> handler) {
    boolean genuine = true;
    if (visit.isPost()) {
      visit.csrf().refuseOtherSites();
      genuine = visit.csrf().matches(visit.form());
    }
    String signIn = signIn(signInPath + (visit.isPost() ? "?held&" : "?"), visit);
    if (genuine && asker.isPresent()) {
      handle(visit, asker.get(), signIn, handler);
    } else if (visit.wantsJson()) {
      visit.json(HttpStatus.FORBIDDEN, SIGNED_OUT);
    } else if (visit.isPost()) {
      visit.repost(signIn);
    } else {
      visit.redirect(signIn);
    }
  }

  private <P extends Person> void handle(
      Visit visit, P asker, String signIn, BiConsumer<Visit, P> handler) {
    try {
      handler.accept(visit, asker);
    } catch (NotInCourse e) {
      if (visit.wantsJson()) {
        visit.json(HttpStatus.NOT_FOUND, SIGNED_OUT);
      } else {
        OutsideCoursePage.show(visit, asker, signIn, platforms.get());
      }
    }
  }
}
