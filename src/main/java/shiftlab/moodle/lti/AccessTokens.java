package shiftlab.moodle.lti;

import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.jwt.JWTClaimsSet;
import java.net.http.HttpRequest;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * Sends requests to one of a platform's services with an OAuth access token. It asks the platform
 * for the token, and caches it until it expires.
 */
final class AccessTokens {
  private static final long SPARE_SECONDS = 60;
  private static final long LONGEST_SECONDS = 3_600;

  private final String scope;
  private final Supplier<ToolKey> key;
  private final Clock clock;
  private final Map<Platform, Token> kept = new ConcurrentHashMap<>();

  private record Token(String text, Instant ends) {}

  AccessTokens(String scope, Supplier<ToolKey> key, Clock clock) {
    this.scope = scope;
    this.key = key;
    this.clock = clock;
  }

  /** If the platform refuses a cached token, it gets a new one and tries once more. */
  PlatformClient.Answer send(Platform platform, HttpRequest.Builder request) {
    Token token = kept.get(platform);
    if (token != null && clock.instant().isBefore(token.ends())) {
      PlatformClient.Answer answer =
          PlatformClient.send(PlatformClient.bearing(token.text(), request));
      if (answer.fault() != Fault.NO_ACCESS) {
        return answer;
      }
    }
    token = ask(platform);
    kept.put(platform, token);
    return PlatformClient.send(PlatformClient.bearing(token.text(), request));
  }

  private Token ask(Platform platform) {
    Instant now = clock.instant();
    String assertion =
        key.get()
            .sign(
                new JWTClaimsSet.Builder()
                    .issuer(platform.clientId())
                    .subject(platform.clientId())
                    .audience(platform.tokenUrl().toString())
                    .jwtID(UUID.randomUUID().toString()),
                now);
    Map<String, String> form =
        Map.of(
            "grant_type",
            "client_credentials",
            "client_assertion_type",
            "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
            "client_assertion",
            assertion,
            "scope",
            scope);
    PlatformClient.Answer answer =
        PlatformClient.send(
            PlatformClient.post(
                platform.tokenUrl(), "application/x-www-form-urlencoded", Addresses.encoded(form)));
    if (!answer.isSuccess()) {
      throw new LtiException(refusal(answer), answer.detail());
    }
    JsonNode granted = answer.json();
    // Moodle leaves out a scope that it does not grant, and reports success.
    if (!List.of(granted.path("scope").asText(scope).split(" ", -1)).contains(scope)) {
      throw new LtiException(Fault.NO_SCOPE);
    }
    long seconds = Math.min(LONGEST_SECONDS, Math.max(0, granted.path("expires_in").asLong(0)));
    return new Token(
        PlatformJson.text(granted, "access_token"), now.plusSeconds(seconds - SPARE_SECONDS));
  }

  private static Fault refusal(PlatformClient.Answer answer) {
    if (PlatformJson.text(answer.body(), "error").equals("invalid_scope")) {
      return Fault.NO_SCOPE;
    }
    return switch (answer.fault()) {
      case NOT_FOUND -> Fault.TOOL_KEYS;
      case UNAVAILABLE, FAILED -> Fault.UNAVAILABLE;
      default -> Fault.NO_ACCESS;
    };
  }
}
