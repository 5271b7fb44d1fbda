package shiftlab.testing.platform;

import static shiftlab.testing.platform.StandInRefusal.require;

import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSObject;
import com.nimbusds.jose.crypto.RSASSAVerifier;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.text.ParseException;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** Verifies what the tool signed, with keys fetched anew each time. */
final class ToolKeys {
  /** What Moodle shows when it cannot fetch the keys. */
  static final StandInAnswer UNREACHABLE =
      StandInAnswer.page(404, "error", "The tool's keys were not fetched.");

  private static final HttpClient CLIENT =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  volatile boolean blocked;
  private final StandInSite site;

  ToolKeys(StandInSite site) {
    this.site = site;
  }

  /** The claims of a live token from the tool, or nothing if its keys are out of reach. */
  Optional<JsonNode> verify(String jwt, Instant now, int skewSeconds) {
    require(site.tool != null, "no tool is installed");
    Optional<String> keys = fetch(URI.create(site.tool.keysUrl()));
    if (keys.isEmpty()) {
      return Optional.empty();
    }
    JsonNode claims = signed(jwt, keys.get());
    StandInJson.expect(claims, "iss", site.clientId);
    require(
        claims.path("iat").isNumber() && claims.path("exp").isNumber(), "iat or exp is missing");
    long second = now.getEpochSecond();
    require(claims.path("iat").asLong() <= second + skewSeconds, "iat is in the future");
    require(claims.path("nbf").asLong() <= second + skewSeconds, "nbf is in the future");
    require(claims.path("exp").asLong() > second, "exp has passed");
    return Optional.of(claims);
  }

  private static JsonNode signed(String jwt, String keys) {
    try {
      JWSObject token = JWSObject.parse(jwt);
      require(JWSAlgorithm.RS256.equals(token.getHeader().getAlgorithm()), "alg is not RS256");
      String kid = token.getHeader().getKeyID();
      require(kid != null, "the JWT has no kid");
      if (!(JWKSet.parse(keys).getKeyByKeyId(kid) instanceof RSAKey key)) {
        throw new StandInRefusal(400, "the tool publishes no RSA key with the JWT's kid");
      }
      require(!key.isPrivate(), "the tool publishes its private key");
      require(token.verify(new RSASSAVerifier(key)), "the signature is wrong");
      return StandInJson.parse(token.getPayload().toString());
    } catch (ParseException | JOSEException e) {
      throw new StandInRefusal(
          400, "the JWT or the tool's key set is malformed: " + e.getMessage());
    }
  }

  private Optional<String> fetch(URI address) {
    if (blocked || !loopback(address)) {
      return Optional.empty();
    }
    try {
      HttpResponse<String> response =
          CLIENT.send(
              HttpRequest.newBuilder(address).timeout(Duration.ofSeconds(20)).build(),
              HttpResponse.BodyHandlers.ofString());
      return response.statusCode() == 200 ? Optional.of(response.body()) : Optional.empty();
    } catch (IOException e) {
      return Optional.empty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    }
  }

  /** Goes by the spelling, so that not even a name lookup leaves the machine. */
  static boolean loopback(URI address) {
    return String.valueOf(address.getHost()).matches("localhost|127(\\.\\d{1,3}){3}|\\[::1]");
  }
}
