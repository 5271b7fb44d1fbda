package shiftlab.moodle;

import io.javalin.http.HttpStatus;
import java.time.Duration;
import java.util.regex.Pattern;
import shiftlab.app.Lab;
import shiftlab.http.Refusal;
import shiftlab.http.Visit;
import shiftlab.moodle.lti.Launch;
import shiftlab.moodle.lti.Role;
import shiftlab.security.Secrets;
import shiftlab.security.Tickets;

/**
 * Launches that have been checked, and wait for their next page. A frame may have no cookies, so
 * each goes by a ticket in the address. One that can sign somebody in is also tied to its browser.
 */
final class Arrivals {
  private static final String COOKIE = "shiftlab_lti";
  private static final Pattern TOKEN = Pattern.compile("[\\w-]{24}");
  private static final Duration KEPT = Duration.ofHours(1);
  private static final int MOST = 2_000;

  private final Platforms platforms;
  private final Tickets<Arrival> waiting;
  private final Tickets<Offer> offers;

  /**
   * {@code offer} names it on the page that connects a course, which must not be able to do more.
   */
  record Arrival(Registration registration, Launch launch, String browser, String offer) {}

  /** What a teacher asks an instructor to connect a course to. */
  record Offer(Registration registration, Launch.Context context, String teacher) {}

  Arrivals(Lab lab) {
    platforms = new Platforms(lab);
    waiting = new Tickets<>(lab.clock(), KEPT, MOST);
    offers = new Tickets<>(lab.clock(), KEPT, MOST);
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
    return waiting.issue(new Arrival(registration, launch, browser, offer));
  }

  /** The one that the path names. */
  Arrival at(Visit visit) {
    return waiting
        .find(visit.pathText("ticket"))
        .filter(arrival -> arrival.launch().linking() != null || isMarked(visit, arrival.browser()))
        .orElseThrow(() -> inAnyFrame(visit, ended()));
  }

  /**
   * Many phones in Ukraine are set to another language, while the platform is not. Returns whether
   * it has sent the browser to the same page in Ukrainian.
   */
  static boolean turnsToUkrainian(Visit visit, Launch launch) {
    boolean turns =
        launch.locale().matches("uk([-_].*)?") && !visit.hasChosenLanguage() && !visit.isPost();
    if (turns) {
      visit.redirect(visit.address().split("\\?", 2)[0] + "?lang=uk");
    }
    return turns;
  }

  void end(Visit visit) {
    if (waiting.take(visit.pathText("ticket")).isEmpty()) {
      throw ended();
    }
  }

  Offer offerAt(Visit visit) {
    return offers.find(visit.pathText("ticket")).orElseThrow(Arrivals::ended);
  }

  /** For a request whose platform is not known. A frame would otherwise show no cause. */
  Refusal inAnyFrame(Visit visit, Refusal refusal) {
    visit.allowFrameOn(platforms.all().stream().map(one -> one.platform().site()).toList());
    return refusal;
  }

  static Refusal ended() {
    return new Refusal(HttpStatus.GONE, "moodle.ended");
  }
}
