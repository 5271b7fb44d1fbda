package shiftlab.testing.platform;

import static shiftlab.testing.platform.StandInRefusal.require;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Gives access tokens, and checks them for the services. */
final class StandInTokens {
  private static final int LIFE_SECONDS = 3600;

  private record Grant(List<String> scopes, Instant expires) {}

  final Set<String> withheld = ConcurrentHashMap.newKeySet();
  private final StandInSite site;
  private final ToolKeys keys;
  private final Map<String, Grant> grants = new ConcurrentHashMap<>();
  private final Set<String> revoked = ConcurrentHashMap.newKeySet();
  private final Set<String> assertionIds = ConcurrentHashMap.newKeySet();

  StandInTokens(StandInSite site, ToolKeys keys) {
    this.site = site;
    this.keys = keys;
  }

  void revoke() {
    revoked.addAll(grants.keySet());
  }

  StandInAnswer issue(Request request) {
    checkAgent(request);
    JsonNode form = request.form();
    StandInJson.expect(form, "grant_type", "client_credentials");
    StandInJson.expect(
        form, "client_assertion_type", "urn:ietf:params:oauth:client-assertion-type:jwt-bearer");
    List<String> asked = List.of(StandInJson.text(form, "scope").split(" "));
    Optional<JsonNode> claims =
        keys.verify(
            StandInJson.text(form, "client_assertion"), request.arrived(), site.moodle ? 0 : 30);
    if (claims.isEmpty()) {
      return ToolKeys.UNREACHABLE;
    }
    StandInJson.expect(claims.get(), "sub", site.clientId);
    if (!site.moodle) {
      checkForCanvas(claims.get(), request.arrived());
    }
    List<String> registered = asked.stream().filter(site.tool.scopes()::contains).toList();
    require(!registered.isEmpty(), "invalid_scope");
    List<String> scopes = registered.stream().filter(scope -> !withheld.contains(scope)).toList();
    if (scopes.isEmpty()) {
      return StandInAnswer.error(400, "invalid_scope");
    }
    String token = StandInSite.random();
    grants.put(token, new Grant(scopes, site.clock.instant().plusSeconds(LIFE_SECONDS)));
    ObjectNode answer = StandInJson.object("access_token", token, "token_type", "Bearer");
    return StandInAnswer.json(
        200, answer.put("expires_in", LIFE_SECONDS).put("scope", String.join(" ", scopes)));
  }

  private void checkForCanvas(JsonNode claims, Instant now) {
    require(
        StandInJson.strings(claims.path("aud")).contains(site.signOn + "/token"),
        "aud is not the token URL");
    require(
        claims.path("iat").asLong() >= now.getEpochSecond() - 300, "iat is over five minutes old");
    require(assertionIds.add(StandInJson.text(claims, "jti")), "jti was used before");
  }

  /** Lets only a live token with this scope through to the service. */
  Function<Request, StandInAnswer> guard(String scope, Function<Request, StandInAnswer> service) {
    return request -> {
      checkAgent(request);
      Grant grant = grants.get(request.bearer());
      if (grant == null || !request.arrived().isBefore(grant.expires())) {
        throw new StandInRefusal(401, "the access token is missing, unknown or expired");
      }
      boolean granted = grant.scopes().contains(scope);
      if (!granted && !withheld.contains(scope)) {
        throw new StandInRefusal(401, "the access token lacks the scope " + scope);
      }
      return granted && !revoked.contains(request.bearer())
          ? service.apply(request)
          : StandInAnswer.error(401, "Unauthorized");
    };
  }

  private void checkAgent(Request request) {
    if (!site.moodle && request.header("User-Agent").isBlank()) {
      throw new StandInRefusal(403, "User-Agent is missing");
    }
  }
}
