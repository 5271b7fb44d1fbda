package shiftlab.moodle;

import io.javalin.http.HttpStatus;
import java.time.Clock;
import java.time.Duration;
import java.util.regex.Pattern;
import shiftlab.http.Refusal;
import shiftlab.http.Visit;
import shiftlab.moodle.lti.Launch;
import shiftlab.moodle.lti.Role;
import shiftlab.security.Secrets;
import shiftlab.security.Tickets;

/**
 * Keeps verified launches in memory until their next page is asked for. A page in a frame may get
 * no cookies, so each launch is found by a ticket in the address. A launch that can sign somebody
 * in is also tied to its browser by a cookie.
 */
final class PendingLaunches {
  private static final String COOKIE = "shiftlab_lti";
  private static final Pattern TOKEN = Pattern.compile("[\\w-]{24}");
  private static final Duration KEPT = Duration.ofHours(1);
  private static final int MOST = 2_000;

  private final Platforms platforms;
  private final Tickets<Pending> waiting;
  private final Tickets<Offer> offers;

  /**
   * {@code browser} is the secret from {@link #mark}. {@code offer} is a second ticket, which a
   * teacher may pass on to an instructor: it lets them connect the course, and nothing more.
   */
  record Pending(Registration registration, Launch launch, String browser, String offer) {}

  /** A platform's course that its teacher asks an instructor to connect. */
  record Offer(Registration registration, Launch.Context context, String teacher) {}

  PendingLaunches(Platforms platforms, Clock clock) {
    this.platforms = platforms;
    waiting = new Tickets<>(clock, KEPT, MOST);
    offers = new Tickets<>(clock, KEPT, MOST);
  }

  /** Gives the browser a secret by which to know it again. Several tabs share one. */
  static String mark(Visit visit) {
    String known = visit.cookies().get(COOKIE);
    String secret = TOKEN.matcher(known).matches() ? known : Secrets.token();
    visit.cookies().setAcrossSites(COOKIE, secret, "/lti", KEPT);
    return secret;
  }

  static boolean isMarked(Visit visit, String secret) {
    return Secrets.same(visit.cookies().get(COOKIE), secret);
  }

  String add(Registration registration, Launch launch, String browser) {
    String offer =
        launch.role() == Role.TEACHER
            ? offers.issue(new Offer(registration, launch.context(), launch.user().label()))
            : "";
    return waiting.issue(new Pending(registration, launch, browser, offer));
  }

  /** The launch whose ticket is in the path. */
  Pending at(Visit visit) {
    return waiting
        .find(visit.pathText("ticket"))
        .filter(pending -> pending.launch().linking() != null || isMarked(visit, pending.browser()))
        .orElseThrow(() -> inAnyFrame(visit, ended()));
  }

  /**
   * Redirects to the same page in Ukrainian if the platform is in that language and the person has
   * chosen none, and returns whether it did. Many phones in Ukraine are set to another language.
   */
  static boolean turnsToUkrainian(Visit visit, Launch launch) {
    boolean turns =
        launch.locale().matches("uk([-_].*)?") && !visit.hasChosenLanguage() && !visit.isPost();
    if (turns) {
      visit.redirect(visit.address().split("\\?", 2)[0] + "?lang=uk");
    }
    return turns;
  }

  /** Uses the ticket up, so that it signs in only once. */
  void end(Visit visit) {
    if (waiting.take(visit.pathText("ticket")).isEmpty()) {
      throw ended();
    }
  }

  /** The platform as it is now, since it may have been changed or removed during the launch. */
  Registration platform(int id) {
    return platforms.find(id).orElseThrow(PendingLaunches::ended);
  }

  Offer offerAt(Visit visit) {
    return offers.find(visit.pathText("ticket")).orElseThrow(PendingLaunches::ended);
  }

  /**
   * Lets every registered platform show the refusal in a frame. It is for a request whose platform
   * is not known, which would otherwise leave the frame blank.
   */
  Refusal inAnyFrame(Visit visit, Refusal refusal) {
    visit.allowFrameOn(platforms.all().stream().map(one -> one.platform().site()).toList());
    return refusal;
  }

  static Refusal ended() {
    return new Refusal(HttpStatus.GONE, "moodle.ended");
  }
}
