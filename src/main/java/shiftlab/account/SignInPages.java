package shiftlab.account;

import io.javalin.http.HttpStatus;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import shiftlab.form.FormFields;
import shiftlab.form.FormView;
import shiftlab.http.HiddenField;
import shiftlab.http.Link;
import shiftlab.http.Page;
import shiftlab.http.Refusal;
import shiftlab.http.Visit;
import shiftlab.security.Throttle;

/**
 * Signing in and out. If a form is posted after its session has ended, the sign-in page holds its
 * fields, and sends them on once the person is back in.
 */
final class SignInPages {
  private static final String KNOWN_BROWSER = "shiftlab_browser";
  private static final Set<String> OWN_FIELDS =
      Set.of("code", "login", "remember", "signing-in", Guards.RESUMED);
  private static final int MAX_TYPED = 254;

  private final SignedIn signedIn;
  private final Instructors instructors;
  private final AccessCodes codes;
  private final Supplier<List<PlatformSite>> platforms;
  private final Map<String, Person> demoLinks;
  private final Throttle codesOfBrowser;
  private final Throttle codesOfAddress;
  private final Throttle passwordsOfLogin;
  private final Throttle passwordsOfAddress;

  /** {@code resume} is where a held form goes once a platform has signed its sender in again. */
  private record SignInForm(
      String lead,
      FormView form,
      List<PlatformSite> platforms,
      @Nullable String resume,
      Link other) {}

  SignInPages(
      SignedIn signedIn,
      Instructors instructors,
      AccessCodes codes,
      Supplier<List<PlatformSite>> platforms,
      Map<String, Person> demoLinks,
      Clock clock) {
    this.instructors = instructors;
    this.codes = codes;
    this.platforms = platforms;
    this.signedIn = signedIn;
    this.demoLinks = demoLinks;
    codesOfBrowser = new Throttle(clock, 10);
    codesOfAddress = new Throttle(clock, 1_000);
    passwordsOfLogin = new Throttle(clock, 10);
    passwordsOfAddress = new Throttle(clock, 50);
  }

  /**
   * A right code is never throttled. It is too long to guess, and this way nobody can lock a
   * classmate out.
   */
  void student(Visit visit) {
    FormFields fields = fields(visit);
    AccessCode code = AccessCode.typed(fields.credential("code", "off", MAX_TYPED));
    boolean remember = fields.checkbox("remember", false);
    boolean throttled = false;
    if (fields.accepted()) {
      Optional<Student> student = codes.owner(code);
      if (student.isPresent()) {
        enter(visit, student.get(), remember);
        return;
      }
      throttled =
          !codesOfBrowser.allows(visit.csrf().token())
              || !codesOfAddress.allows(visit.clientAddress());
      fields.reject(
          "code",
          throttled
              ? "account.code.throttled"
              : code.hasRightLength() ? "account.code.unknown" : "account.code.length",
          code.symbols().length());
    }
    Link other = new Link(visit.messages().get("account.to-staff"), "/signin/staff");
    show(visit, fields, "account.student", other, throttled);
  }

  void staff(Visit visit) {
    FormFields fields = fields(visit);
    String login = fields.credential("login", "username", MAX_TYPED);
    String password = fields.password("password", "current-password", 1, Instructors.MAX_PASSWORD);
    boolean remember = fields.checkbox("remember", false);
    boolean throttled = false;
    if (fields.accepted()) {
      // Failures on a browser that the instructor has used are counted apart, so that strangers
      // cannot lock the instructor out.
      String browser = visit.cookies().get(KNOWN_BROWSER);
      boolean known = instructors.knowsBrowser(login, browser);
      String key = known ? browser : instructors.credentialKey(login) + visit.clientAddress();
      throttled =
          !passwordsOfLogin.allows(key)
              || (!known && !passwordsOfAddress.allows(visit.clientAddress()));
      Optional<Instructor> instructor =
          throttled ? Optional.empty() : instructors.authenticate(login, password);
      if (instructor.isPresent()) {
        passwordsOfLogin.forgive(key);
        if (!known) {
          passwordsOfAddress.forgive(visit.clientAddress());
          rememberBrowser(visit, instructors, instructor.get());
        }
        enter(visit, instructor.get(), remember);
        return;
      }
      fields.problem(
          throttled ? "account.password.throttled" : "account.password.wrong",
          Throttle.WINDOW.toMinutes());
    }
    Link other = new Link(visit.messages().get("account.to-student"), "/signin");
    show(visit, fields, "account.staff", other, throttled);
  }

  static void rememberBrowser(Visit visit, Instructors instructors, Instructor instructor) {
    String token = instructors.rememberBrowser(instructor);
    visit.cookies().set(KNOWN_BROWSER, token, Duration.ofDays(365));
  }

  private static boolean holdsForm(Visit visit) {
    return visit.isPost() && visit.query().has("held");
  }

  private static FormFields fields(Visit visit) {
    boolean justArrived = holdsForm(visit) && !visit.form().has("signing-in");
    FormFields fields =
        justArrived
            ? FormFields.fresh(visit.messages(), "account.field")
            : FormFields.of(visit, "account.field");
    Guards.checkToken(visit, fields);
    if (holdsForm(visit)) {
      visit.csrf().refuseOtherSites();
      fields.carry(visit.form().toResend(OWN_FIELDS));
      fields.carry(
          List.of(new HiddenField("signing-in", "1"), new HiddenField(Guards.RESUMED, "1")));
    }
    return fields;
  }

  private String lead(Visit visit, String key) {
    if (visit.query().text("next").startsWith("/my")
        && signedIn.people(visit, Instructor.class).findAny().isPresent()) {
      return visit.messages().get("account.student.for-staff");
    }
    String usual = visit.query().has("own") ? "account.own-account" : key + ".lead";
    return visit.messages().get(holdsForm(visit) ? "account.held" : usual);
  }

  private void show(Visit visit, FormFields fields, String key, Link other, boolean throttled) {
    FormView form = fields.view("site.nav.sign-in");
    String next = visit.query().text("next");
    SignInForm view =
        new SignInForm(
            lead(visit, key),
            form,
            visit.query().has("own") || next.startsWith("/lti/") ? List.of() : platforms.get(),
            holdsForm(visit) && Visit.isLocal(next) ? next : null,
            other);
    Page page = form.on(Page.of("account/sign-in", visit.messages().get(key), view));
    if (throttled) {
      page = page.withStatus(HttpStatus.TOO_MANY_REQUESTS);
    } else if (holdsForm(visit)) {
      page = page.withStatus(HttpStatus.FORBIDDEN);
    }
    visit.show(page);
  }

  private void enter(Visit visit, Person person, boolean remember) {
    signedIn.start(visit, person, remember);
    String next = visit.query().text("next");
    if (!Visit.isLocal(next)) {
      visit.redirect(person instanceof Instructor ? "/courses" : "/my");
    } else if (holdsForm(visit)) {
      visit.repost(next);
    } else {
      visit.redirect(next);
    }
  }

  void byLink(Visit visit) {
    Optional<Person> person = Optional.ofNullable(demoLinks.get(visit.pathText("token")));
    enter(visit, person.orElseThrow(Refusal::notFound), false);
  }

  void signOut(Visit visit) {
    visit.csrf().refuseOtherSites();
    if (!visit.csrf().matches(visit.form()) && signedIn.person(visit).isPresent()) {
      throw new Refusal(HttpStatus.FORBIDDEN, "account.stale-sign-out");
    }
    signedIn.end(visit);
    visit.redirect("/signed-out");
  }

  void signedOut(Visit visit) {
    visit.show(Page.of("account/signed-out", visit.messages().get("account.signed-out"), ""));
  }
}
