package shiftlab.testing.platform;

import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import shiftlab.testing.platform.Server.Host;

/**
 * A strict LTI 1.3 platform for one tool, with the habits of Moodle or Canvas. It shares no code
 * with the tool, so that the two cannot agree on a mistake.
 */
public final class StandIn implements AutoCloseable {
  private final Server server;
  private final StandInSite site;
  private final Signer signer = new Signer();
  private final ToolKeys toolKeys;
  private final StandInRegistration registration;
  private final Launches launches;
  private final StandInTokens tokens;
  private final StandInRoster roster;

  public StandIn(Dialect dialect, Clock clock) {
    server = new Server(dialect, clock);
    site = new StandInSite(dialect, clock, server);
    toolKeys = new ToolKeys(site);
    registration = new StandInRegistration(site);
    Linking linking = new Linking(site, toolKeys);
    launches = new Launches(site, signer, linking);
    tokens = new StandInTokens(site, toolKeys);
    roster = new StandInRoster(site);
    server.route(Host.SIGN_ON, "keys", "/keys", signer::keys);
    server.route(Host.ISSUER, "configuration", "/configuration", registration::configuration);
    server.route(Host.SIGN_ON, "registration", "/register", registration::register);
    server.route(Host.SIGN_ON, "auth", "/auth", launches::authorize);
    server.route(Host.SCHOOL, "link", "/linked/[^/]+", linking::receive);
    server.route(Host.SIGN_ON, "token", "/token", tokens::issue);
    server.route(
        Host.SCHOOL,
        "score",
        "/items/[^/]+/lineitem(/scores)?",
        tokens.guard(StandInSite.SCORE_SCOPE, new Scores(site)::receive));
    server.route(
        Host.SCHOOL,
        "roster",
        "/courses/[^/]+/members",
        tokens.guard(StandInSite.ROSTER_SCOPE, roster::list));
    // A browser asks for this after any answer that is not one of the pages.
    for (Host host : Host.values()) {
      server.route(host, "page", "/favicon.ico", request -> StandInAnswer.error(404, "No icon"));
    }
  }

  /** Where people open it. */
  public String root() {
    return site.root;
  }

  public String issuer() {
    return site.issuer;
  }

  public String clientId() {
    return site.clientId;
  }

  public String deploymentId() {
    return site.deploymentId;
  }

  public String authUrl() {
    return site.signOn + "/auth";
  }

  public String tokenUrl() {
    return site.signOn + "/token";
  }

  public String keysUrl() {
    return site.signOn + "/keys";
  }

  /** Installs the tool as an administrator would by hand, with everything allowed. */
  public void install(String toolRoot) {
    String lti = toolRoot + "/lti/";
    List<String> scopes = List.of(StandInSite.SCORE_SCOPE, StandInSite.ROSTER_SCOPE);
    site.tool =
        new StandInSite.Tool(
            lti + "login",
            List.of(lti + "launch"),
            lti + "launch",
            lti + "link",
            lti + "jwks",
            scopes,
            Map.of());
    shareNames(true);
    activate();
  }

  /** The tool's link with the configuration's URL and a token good for one registration. */
  public String registrationStart(String toolLink) {
    return registration.start(toolLink);
  }

  public String registrationPage(String toolLink) {
    return page(() -> registration.page(toolLink));
  }

  /** Until this, a tool that registered with Moodle cannot be launched. */
  public void activate() {
    site.active = site.tool != null;
  }

  public StandInCourse course(String title) {
    return site.newCourse(title, List.of());
  }

  public String activityPage(StandInActivity activity, User user, boolean framed) {
    return page(() -> launches.page(login(activity, user), framed));
  }

  public String linkingPage(StandInCourse course, User user) {
    return page(() -> launches.page(linkingLogin(course, user), true));
  }

  /** Each visit builds the page anew, so that a reload starts a new login. */
  private String page(Supplier<StandInAnswer> content) {
    String path = "/pages/" + StandInSite.random();
    server.route(Host.SCHOOL, "page", path, request -> content.get());
    return root() + path;
  }

  /** The fields to post to the tool's login URL, good for one launch. */
  public Map<String, String> login(StandInActivity activity, User user) {
    return launches.login(activity.course, activity, user);
  }

  public Map<String, String> linkingLogin(StandInCourse course, User user) {
    return launches.login(course, null, user);
  }

  /** Edits the next id_token before it is signed. Nested maps and lists can be changed too. */
  public void tamper(Consumer<Map<String, Object>> edit) {
    signer.tamper(edit);
  }

  public void forgeNext(Forgery forgery) {
    signer.forge(forgery);
  }

  /** The old key is no longer published. */
  public void rotateKey() {
    signer.rotate();
  }

  /** Narrows new tokens. Launches still offer the service, and older tokens still work. */
  public void withholdScope(String scope) {
    tokens.withheld.add(scope);
  }

  /** Names and emails together, in launches and rosters. */
  public void shareNames(boolean share) {
    site.sharesNames = share;
    site.sharesEmails = share;
  }

  /** Stands in for Moodle's refusal to fetch keys from a private address or an unusual port. */
  public void blockToolKeys(boolean block) {
    toolKeys.blocked = block;
  }

  public void revokeTokens() {
    tokens.revoke();
  }

  /** Every roster page, even the last, then has this next link. Null ends that. */
  public void setNextPageUrl(String url) {
    roster.nextPageUrl = url;
  }

  public void health(Health health) {
    server.health(health);
  }

  /** How many requests arrived for "token", "score", "roster" or "keys", answered or not. */
  public int calls(String kind) {
    return Objects.requireNonNull(server.calls.get(kind), "No such kind: " + kind);
  }

  /** The requests that broke a rule of the protocol, each with the first rule it broke. */
  public List<String> violations() {
    return List.copyOf(server.violations);
  }

  @Override
  public void close() {
    signer.retire();
    server.close();
  }
}
