package shiftlab.testing.platform;

import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * A strict LTI 1.3 platform for one tool, with the habits of Moodle or Canvas. It shares no code
 * with the tool, so that the two cannot agree on a mistake.
 */
public final class StandIn implements AutoCloseable {
  private final Server server;
  private final Site site;
  private final Signer signer = new Signer();
  private final ToolKeys toolKeys;
  private final Registration registration;
  private final Launches launches;
  private final Tokens tokens;
  private final Roster roster;

  public StandIn(Dialect dialect, Clock clock) {
    server = new Server(clock);
    site = new Site(dialect, clock, server.root());
    toolKeys = new ToolKeys(site);
    registration = new Registration(site);
    Linking linking = new Linking(site, toolKeys);
    launches = new Launches(site, signer, linking);
    tokens = new Tokens(site, toolKeys);
    roster = new Roster(site);
    server.route("keys", "/keys", signer::keys);
    server.route("configuration", "/configuration", registration::configuration);
    server.route("registration", "/register", registration::register);
    server.route("auth", "/auth", launches::authorize);
    server.route("link", "/linked/[^/]+", linking::receive);
    server.route("token", "/token", tokens::issue);
    server.route(
        "score",
        "/items/[^/]+/lineitem(/scores)?",
        tokens.guard(Site.SCORE_SCOPE, new Scores(site)::receive));
    server.route("roster", "/courses/[^/]+/members", tokens.guard(Site.ROSTER_SCOPE, roster::list));
    // A browser asks for this after any answer that is not one of the pages.
    server.route("page", "/favicon.ico", request -> Answer.error(404, "No icon"));
  }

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
    return root() + "/auth";
  }

  public String tokenUrl() {
    return root() + "/token";
  }

  public String keysUrl() {
    return root() + "/keys";
  }

  /** Installs the tool as an administrator would by hand, with everything allowed. */
  public void install(String toolRoot) {
    String lti = toolRoot + "/lti/";
    List<String> scopes = List.of(Site.SCORE_SCOPE, Site.ROSTER_SCOPE);
    site.tool =
        new Site.Tool(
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

  public Course course(String title) {
    return site.newCourse(title, List.of());
  }

  public String activityPage(Activity activity, User user, boolean framed) {
    return page(() -> launches.page(login(activity, user), framed));
  }

  public String linkingPage(Course course, User user) {
    return page(() -> launches.page(linkingLogin(course, user), true));
  }

  /** Each visit builds the page anew, so that a reload starts a new login. */
  private String page(Supplier<Answer> content) {
    String path = "/pages/" + Site.random();
    server.route("page", path, request -> content.get());
    return root() + path;
  }

  /** The fields to post to the tool's login URL, good for one launch. */
  public Map<String, String> login(Activity activity, User user) {
    return launches.login(activity.course, activity, user);
  }

  public Map<String, String> linkingLogin(Course course, User user) {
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
