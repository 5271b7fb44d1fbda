package shiftlab.account;

import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import shiftlab.http.Route;
import shiftlab.http.Routes;
import shiftlab.security.Throttle;

/** The addresses for signing in and out, for getting an account, and for a course's colleagues. */
public final class AccountRoutes {
  private AccountRoutes() {}

  /**
   * The routes of signing in and of accounts.
   *
   * @param setUpToken the secret in the link that makes the site's first account
   * @param demoLinks whom each of the demo's sign-in links signs in, by its token
   */
  public static List<Route> routes(
      Guards guards,
      Instructors instructors,
      Courses courses,
      AccessCodes codes,
      Supplier<List<PlatformSite>> platforms,
      Clock clock,
      String setUpToken,
      Map<String, Person> demoLinks) {
    SignInPages signIn =
        new SignInPages(guards.signedIn(), instructors, codes, platforms, demoLinks, clock);
    AccountPages accounts =
        new AccountPages(
            guards.signedIn(), instructors, courses, setUpToken, new Throttle(clock, 10));
    ColleaguePages colleagues = new ColleaguePages(courses);
    return new Routes()
        .form("/signin", signIn::student)
        .form("/signin/staff", signIn::staff)
        .get("/signin/link/{token}", signIn::byLink)
        .post("/signout", signIn::signOut)
        .get("/signed-out", signIn::signedOut)
        .form("/setup/{token}", accounts::setUp)
        .form("/invite/{token}", accounts::invitation)
        .form("/account", guards.account(accounts::changePassword))
        .post("/courses/{course}/invitations", guards.owner(colleagues::invite))
        .form(
            "/courses/{course}/staff/{instructor}/remove",
            guards.withOwnAccount(guards.staff(colleagues::remove)))
        .list();
  }
}
