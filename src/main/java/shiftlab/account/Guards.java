package shiftlab.account;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.HttpStatus;
import java.net.URLEncoder;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import shiftlab.app.Lab;
import shiftlab.form.FormFields;
import shiftlab.http.Refusal;
import shiftlab.http.Tabs;
import shiftlab.http.Visit;

/**
 * Wraps handlers so that they run only for the right person, and a post only with its CSRF token.
 * Someone else's course, assignment or student does not exist, as far as the asker can tell.
 */
public final class Guards {
  /** Set on a form that was held back until its sender had signed in again. */
  public static final String RESUMED = "resumed";

  private static final String STAFF_SIGN_IN = "/signin/staff";
  private static final Denied SIGNED_OUT = new Denied("signed-out");

  private final Lab lab;
  private final SignedIn signedIn;
  private final Askers askers;
  private final BiFunction<Visit, Staff, Tabs> tabs;
  private final Map<Integer, Object> turns = new ConcurrentHashMap<>();

  private record Denied(String state) {}

  /** The path's course or assignment is not the asker's, or there is none. */
  public static final class NotInCourse extends RuntimeException {
    public NotInCourse() {
      super(null, null, false, false);
    }
  }

  /** {@code tabs} draws the navigation above a course's staff pages. */
  public Guards(Lab lab, BiFunction<Visit, Staff, Tabs> tabs) {
    this.lab = lab;
    this.tabs = tabs;
    signedIn = new SignedIn(lab.sessions(), lab.courses());
    askers = new Askers(lab, signedIn);
  }

  public SignedIn signedIn() {
    return signedIn;
  }

  public Consumer<Visit> student(BiConsumer<Visit, Student> handler) {
    return only(Student.class, "/signin", handler);
  }

  public Consumer<Visit> instructor(BiConsumer<Visit, Instructor> handler) {
    return only(Instructor.class, STAFF_SIGN_IN, handler);
  }

  /**
   * A platform's teacher has one course, and needs an account of their own for anything beyond it.
   */
  public Consumer<Visit> withOwnAccount(Consumer<Visit> guarded) {
    return visit -> {
      if (askers.of(visit, Instructor.class).filter(Instructor::fromPlatform).isPresent()) {
        if (visit.isPost()) {
          throw new Refusal(HttpStatus.FORBIDDEN, "account.own-account");
        }
        visit.redirect(signIn(STAFF_SIGN_IN + "?own&", visit));
      } else {
        guarded.accept(visit);
      }
    };
  }

  /** An instructor who signs in with a password. */
  public Consumer<Visit> account(BiConsumer<Visit, Instructor> handler) {
    return withOwnAccount(instructor(handler));
  }

  /** The path names a {@code {course}}. */
  public Consumer<Visit> staff(BiConsumer<Visit, Staff> handler) {
    return instructor(
        (visit, instructor) ->
            inTurn(
                visit,
                instructor,
                visit.pathNumber("course"),
                course -> {
                  Staff staff = new Staff(instructor, course);
                  visit.under(() -> tabs.apply(visit, staff));
                  handler.accept(visit, staff);
                }));
  }

  /**
   * For what ends a course or its link, or gives a password to it. The path names a {@code
   * {course}}.
   */
  public Consumer<Visit> owner(BiConsumer<Visit, Staff> handler) {
    return staff(
        (visit, staff) -> {
          if (!lab.courses().isOwner(staff.instructor(), staff.course())) {
            throw new Refusal(HttpStatus.FORBIDDEN, "account.owner-only");
          }
          handler.accept(visit, staff);
        });
  }

  /** The {@code {student}} of the path, who must be in the course. */
  public Student studentIn(Visit visit, Course course) {
    return lab.students()
        .find(course.id(), visit.pathNumber("student"))
        .orElseThrow(Refusal::notFound);
  }

  /** The CSRF check of a form that needs no session. Its text is kept if the token is stale. */
  public static void checkToken(Visit visit, FormFields fields) {
    if (fields.submitted()) {
      visit.csrf().refuseOtherSites();
      if (!visit.csrf().matches(visit.form())) {
        fields.problem("account.stale-form");
      }
    }
  }

  /** A course takes one staff post at a time, so what a form has checked holds when it saves. */
  public void inTurn(Visit visit, Instructor instructor, int courseId, Consumer<Course> handler) {
    Course course = taught(instructor, courseId);
    if (!visit.isPost()) {
      handler.accept(course);
      return;
    }
    synchronized (turns.computeIfAbsent(courseId, unused -> new Object())) {
      handler.accept(taught(instructor, courseId));
    }
  }

  private Course taught(Instructor instructor, int courseId) {
    return lab.courses().taughtBy(instructor, courseId).orElseThrow(NotInCourse::new);
  }

  private static String signIn(String start, Visit visit) {
    return start + "next=" + URLEncoder.encode(visit.address(), UTF_8);
  }

  private <P extends Person> Consumer<Visit> only(
      Class<P> kind, String signInPath, BiConsumer<Visit, P> handler) {
    return visit -> {
      Optional<P> asker = askers.of(visit, kind);
      if (asker.isPresent()) {
        visit.seenBy(() -> asker.map(person -> signedIn.asViewer(visit, person)));
      }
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
    };
  }

  private <P extends Person> void handle(
      Visit visit, P asker, String signIn, BiConsumer<Visit, P> handler) {
    try {
      handler.accept(visit, asker);
    } catch (NotInCourse e) {
      if (visit.wantsJson()) {
        visit.json(HttpStatus.NOT_FOUND, SIGNED_OUT);
      } else {
        OutsideCourse.show(lab, visit, asker, signIn);
      }
    }
  }
}
