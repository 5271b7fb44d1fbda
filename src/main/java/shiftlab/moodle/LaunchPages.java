package shiftlab.moodle;

import io.javalin.http.HttpStatus;
import java.time.Clock;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import shiftlab.http.Form;
import shiftlab.http.Page;
import shiftlab.http.Refusal;
import shiftlab.http.Visit;
import shiftlab.moodle.lti.Addresses;
import shiftlab.moodle.lti.Fault;
import shiftlab.moodle.lti.IdTokens;
import shiftlab.moodle.lti.Launch;
import shiftlab.moodle.lti.LtiException;
import shiftlab.moodle.lti.Platform;
import shiftlab.moodle.lti.Tool;
import shiftlab.security.Secrets;
import shiftlab.security.Tickets;

/**
 * The first two requests of a launch. In the "login" the platform asks this site to begin, and the
 * browser is sent back to it. In the "launch" it posts a signed token that says who has come.
 */
final class LaunchPages {
  private static final String OWN_WINDOW = "window";

  /** The fields go on in an address, and a request takes 8 KB of address and headers. */
  private static final int MAX_LOGIN = 4_000;

  private static final List<String> LOGIN_FIELDS =
      List.of(
          "iss",
          "client_id",
          "lti_deployment_id",
          "login_hint",
          "lti_message_hint",
          "target_link_uri");

  private final Platforms platforms;
  private final PendingLaunches launches;
  private final IdTokens idTokens;
  private final Tickets<Login> states;

  private record Login(int platformId, String nonce, String browser, boolean linking) {}

  private record Window(String address, String product) {}

  LaunchPages(Platforms platforms, PendingLaunches launches, Clock clock) {
    this.launches = launches;
    this.platforms = platforms;
    idTokens = new IdTokens(clock);
    states = new Tickets<>(clock, Duration.ofMinutes(10), 20_000);
  }

  /** This site's addresses, as the request's sender knows them. */
  static Tool tool(Visit visit) {
    return new Tool(visit.absolute(""));
  }

  void login(Visit visit) {
    Form asked = visit.isPost() ? visit.form() : visit.query();
    Registration registration =
        platforms
            .named(asked.text("iss"), asked.text("client_id"), asked.text("lti_deployment_id"))
            .orElseThrow(() -> launches.inAnyFrame(visit, unknownPlatform(asked)));
    Platform platform = registration.platform();
    visit.allowFrameOn(platform.site());
    if (asked.text("login_hint").isEmpty()
        || LOGIN_FIELDS.stream().mapToInt(name -> asked.text(name).length()).sum() > MAX_LOGIN) {
      throw new Refusal(HttpStatus.BAD_REQUEST, "site.error.bad-request");
    }
    Tool tool = tool(visit);
    boolean linking = asked.text("target_link_uri").equals(tool.linkUrl());
    if (!linking && !asked.has(OWN_WINDOW) && mayBeFramed(visit)) {
      offerWindow(visit, asked, registration);
      return;
    }
    Login login =
        new Login(registration.id(), Secrets.token(), PendingLaunches.mark(visit), linking);
    visit.leaveFor(
        platform.authRequest(
            tool,
            asked.text("login_hint"),
            asked.text("lti_message_hint"),
            states.issue(login),
            login.nonce()));
  }

  /**
   * A browser that is too old to say counts as framed. The page's script then goes on by itself if
   * there is no frame.
   */
  private static boolean mayBeFramed(Visit visit) {
    String destination = visit.header("Sec-Fetch-Dest");
    return destination.isEmpty()
        ? visit.header("Accept").contains("text/html")
        : !destination.equals("document");
  }

  /**
   * Offers to begin the same login again in a window of its own, since a session's cookie does not
   * reach a frame on another site.
   */
  private static void offerWindow(Visit visit, Form asked, Registration registration) {
    Map<String, String> again = new LinkedHashMap<>();
    LOGIN_FIELDS.forEach(name -> again.put(name, asked.text(name)));
    again.put(OWN_WINDOW, "own");
    String address = tool(visit).loginUrl() + "?" + Addresses.encoded(again);
    Window view = new Window(address, registration.product());
    visit.show(Page.of("moodle/window", visit.messages().get("moodle.window"), view));
  }

  void launch(Visit visit) {
    Form sent = visit.form();
    Login login =
        states
            .take(sent.text("state"))
            .orElseThrow(() -> launches.inAnyFrame(visit, PendingLaunches.ended()));
    Registration registration = launches.platform(login.platformId());
    Platform platform = registration.platform();
    visit.allowFrameOn(platform.site());
    // Deep linking must stay in its frame, where Safari sends no cookies. It signs nobody in, so it
    // is enough that the browser names the platform as the form's origin.
    if (!PendingLaunches.isMarked(visit, login.browser())
        && !(login.linking() && platform.own(visit.header("Origin")).isPresent())) {
      throw new Refusal(HttpStatus.FORBIDDEN, "moodle.launch.no-cookie");
    }
    if (!sent.has("id_token")) {
      throw new Refusal(HttpStatus.FORBIDDEN, "moodle.launch.declined", registration.product());
    }
    Launch launch = verified(visit, registration, login);
    if (login.linking() != (launch.linking() != null)) {
      Tool tool = tool(visit);
      throw new Refusal(
          HttpStatus.BAD_REQUEST, "moodle.launch.wrong-target", tool.launchUrl(), tool.linkUrl());
    }
    visit.redirect(
        (login.linking() ? "/lti/pick/" : "/lti/enter/")
            + launches.add(registration, launch, login.browser()));
  }

  private Launch verified(Visit visit, Registration registration, Login login) {
    try {
      return idTokens.verify(registration.platform(), visit.form().text("id_token"), login.nonce());
    } catch (LtiException failure) {
      if (failure.fault() == Fault.DEPLOYMENT) {
        platforms.noteRefused(registration, failure.detail());
      }
      throw new Refusal(
          HttpStatus.FORBIDDEN,
          "moodle.launch.refused",
          FaultWording.of(failure, visit.messages()));
    }
  }

  /** Anyone can make a link to this page, so it repeats only what looks like an id. */
  private static Refusal unknownPlatform(Form asked) {
    UnaryOperator<String> quoted =
        name -> asked.text(name).matches("[\\w:/.-]{1,100}") ? asked.text(name) : "?";
    return new Refusal(
        HttpStatus.FORBIDDEN,
        "moodle.login.unknown",
        quoted.apply("iss"),
        quoted.apply("client_id"));
  }
}
