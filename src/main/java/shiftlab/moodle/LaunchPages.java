package shiftlab.moodle;

import io.javalin.http.HttpStatus;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import shiftlab.app.Lab;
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

/** The two requests of a launch: the platform asks us to begin, and then says who has come. */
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
  private final Arrivals arrivals;
  private final IdTokens idTokens;
  private final Tickets<Login> states;

  private record Login(int platformId, String nonce, String browser, boolean linking) {}

  private record Window(String address, String product) {}

  LaunchPages(Lab lab, Arrivals arrivals) {
    this.arrivals = arrivals;
    platforms = new Platforms(lab);
    idTokens = new IdTokens(lab.clock());
    states = new Tickets<>(lab.clock(), Duration.ofMinutes(10), 20_000);
  }

  void login(Visit visit) {
    Form asked = visit.isPost() ? visit.form() : visit.query();
    Registration registration =
        platforms
            .named(asked.text("iss"), asked.text("client_id"), asked.text("lti_deployment_id"))
            .orElseThrow(
                () ->
                    arrivals.inAnyFrame(
                        visit,
                        new Refusal(
                            HttpStatus.FORBIDDEN,
                            "moodle.login.unknown",
                            quoted(asked, "iss"),
                            quoted(asked, "client_id"))));
    Platform platform = registration.platform();
    visit.allowFrameOn(platform.site());
    if (asked.text("login_hint").isEmpty()
        || LOGIN_FIELDS.stream().mapToInt(name -> asked.text(name).length()).sum() > MAX_LOGIN) {
      throw new Refusal(HttpStatus.BAD_REQUEST, "site.error.bad-request");
    }
    Tool tool = LtiRoutes.tool(visit);
    boolean linking = asked.text("target_link_uri").equals(tool.linkUrl());
    if (!linking && !asked.has(OWN_WINDOW) && mayBeFramed(visit)) {
      offerWindow(visit, asked, registration);
      return;
    }
    Login login = new Login(registration.id(), Secrets.token(), Arrivals.mark(visit), linking);
    visit.leaveFor(
        platform.authRequest(
            tool,
            asked.text("login_hint"),
            asked.text("lti_message_hint"),
            states.issue(login),
            login.nonce()));
  }

  /**
   * A browser that is too old to say gets the offer too, and its script goes on if there is no
   * frame.
   */
  private static boolean mayBeFramed(Visit visit) {
    String destination = visit.header("Sec-Fetch-Dest");
    return destination.isEmpty()
        ? visit.header("Accept").contains("text/html")
        : !destination.equals("document");
  }

  /**
   * A session's cookie does not reach another site's frame. The platform has not been asked
   * anything yet, so the same login can begin again in a window of its own.
   */
  private static void offerWindow(Visit visit, Form asked, Registration registration) {
    Map<String, String> again = new LinkedHashMap<>();
    LOGIN_FIELDS.forEach(name -> again.put(name, asked.text(name)));
    again.put(OWN_WINDOW, "own");
    visit.show(
        Page.of(
            "moodle/window",
            visit.messages().get("moodle.window"),
            new Window(
                LtiRoutes.tool(visit).loginUrl() + "?" + Addresses.encoded(again),
                registration.product())));
  }

  void launch(Visit visit) {
    Form sent = visit.form();
    Login login =
        states
            .take(sent.text("state"))
            .orElseThrow(() -> arrivals.inAnyFrame(visit, Arrivals.ended()));
    Registration registration = platforms.find(login.platformId()).orElseThrow(Arrivals::ended);
    Platform platform = registration.platform();
    visit.allowFrameOn(platform.site());
    // Linking must stay in its frame, where Safari has no cookies. It signs nobody in, so the
    // browser's word that the platform sent the form will do.
    if (!Arrivals.isMarked(visit, login.browser())
        && !(login.linking() && platform.own(visit.header("Origin")).isPresent())) {
      throw new Refusal(HttpStatus.FORBIDDEN, "moodle.launch.no-cookie");
    }
    if (!sent.has("id_token")) {
      throw new Refusal(HttpStatus.FORBIDDEN, "moodle.launch.declined", registration.product());
    }
    Launch launch = verified(visit, registration, login);
    if (login.linking() != (launch.linking() != null)) {
      Tool tool = LtiRoutes.tool(visit);
      throw new Refusal(
          HttpStatus.BAD_REQUEST, "moodle.launch.wrong-target", tool.launchUrl(), tool.linkUrl());
    }
    visit.redirect(
        (login.linking() ? "/lti/pick/" : "/lti/enter/")
            + arrivals.add(registration, launch, login.browser()));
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
  private static String quoted(Form asked, String name) {
    return asked.text(name).matches("[\\w:/.-]{1,100}") ? asked.text(name) : "?";
  }
}
