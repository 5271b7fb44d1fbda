package shiftlab.moodle.lti;

import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.KeySourceException;
import com.nimbusds.jose.jwk.source.JWKSource;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jose.util.Resource;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.jwt.proc.DefaultJWTProcessor;
import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URI;
import java.text.ParseException;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/**
 * Verifies the signed token with which a platform launches Shiftlab, and caches the platforms'
 * public keys for that.
 */
public final class IdTokens {
  private static final Duration CLOCK_SKEW = Duration.ofSeconds(30);
  private static final Duration KEYS_FRESH = Duration.ofHours(1);

  /**
   * While a platform fails to serve its keys, the last ones that it served are used for this long.
   */
  private static final Duration KEYS_OUTLAST = Duration.ofDays(1);

  private static final Duration KEYS_WAIT = Duration.ofSeconds(5);
  private static final int MAX_LENGTH = 32 * 1024;

  /** Launches wait for the platform's keys, and a dead platform must not tie up all the threads. */
  private static final int AT_ONCE = 16;

  private final Clock clock;
  private final Map<URI, JWKSource<SecurityContext>> keys = new ConcurrentHashMap<>();
  private final Semaphore turns = new Semaphore(AT_ONCE);

  public IdTokens(Clock clock) {
    this.clock = clock;
  }

  /**
   * Returns the launch, or throws {@link LtiException}. If its fault is {@link Fault#DEPLOYMENT},
   * everything else was in order, and its detail is the unknown deployment's id.
   */
  public Launch verify(Platform platform, String token, String nonce) {
    JsonNode claims = signedClaims(platform, token);
    require(PlatformJson.text(claims, "iss").equals(platform.issuer()), Fault.ISSUER);
    require(isFor(platform.clientId(), claims), Fault.AUDIENCE);
    require(isCurrent(claims), Fault.EXPIRED);
    require(PlatformJson.text(claims, "nonce").equals(nonce), Fault.NONCE);
    String deployment = PlatformJson.id(claims, Launch.CLAIM + "deployment_id");
    if (!platform.deployments().contains(deployment)) {
      throw new LtiException(Fault.DEPLOYMENT, deployment);
    }
    return Launch.read(platform, claims);
  }

  private static boolean isFor(String clientId, JsonNode claims) {
    JsonNode named = claims.path("aud");
    List<String> audience = named.isArray() ? PlatformJson.texts(named) : List.of(named.asText());
    String party = PlatformJson.text(claims, "azp");
    return audience.contains(clientId)
        && (party.isEmpty() ? audience.size() == 1 : party.equals(clientId));
  }

  private boolean isCurrent(JsonNode claims) {
    long earliest = clock.instant().minus(CLOCK_SKEW).getEpochSecond();
    long latest = clock.instant().plus(CLOCK_SKEW).getEpochSecond();
    return claims.path("exp").asLong(0) > earliest
        && claims.path("iat").asLong(Long.MAX_VALUE) <= latest
        && claims.path("nbf").asLong(0) <= latest;
  }

  private JsonNode signedClaims(Platform platform, String token) {
    require(token.length() <= MAX_LENGTH, Fault.SIGNATURE);
    DefaultJWTProcessor<SecurityContext> processor = new DefaultJWTProcessor<>();
    processor.setJWSKeySelector(
        new JWSVerificationKeySelector<>(
            JWSAlgorithm.RS256, keys.computeIfAbsent(platform.keysUrl(), IdTokens::keysAt)));
    // The claims are checked one by one, so that a refusal can name its cause.
    processor.setJWTClaimsSetVerifier(null);
    awaitTurn();
    try {
      SignedJWT signed = SignedJWT.parse(token);
      processor.process(signed, null);
      return PlatformJson.parse(signed.getPayload().toBytes());
    } catch (KeySourceException e) {
      throw new LtiException(Fault.PLATFORM_KEYS, platform.keysUrl().toString());
    } catch (ParseException | BadJOSEException | JOSEException e) {
      throw new LtiException(Fault.SIGNATURE);
    } finally {
      turns.release();
    }
  }

  private void awaitTurn() {
    try {
      require(turns.tryAcquire(1, TimeUnit.SECONDS), Fault.TOO_SLOW);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new LtiException(Fault.TOO_SLOW);
    }
  }

  /** An unknown key id makes the source fetch again, at a limited rate. */
  private static JWKSource<SecurityContext> keysAt(URI address) {
    try {
      return JWKSourceBuilder.<SecurityContext>create(address.toURL(), unused -> fetch(address))
          .refreshAheadCache(false)
          .cache(KEYS_FRESH.toMillis(), KEYS_WAIT.toMillis())
          .outageTolerant(KEYS_OUTLAST.toMillis())
          .build();
    } catch (MalformedURLException e) {
      throw new IllegalArgumentException(e);
    }
  }

  private static Resource fetch(URI address) throws IOException {
    try {
      return new Resource(
          PlatformClient.send(PlatformClient.get(address, "application/json"), KEYS_WAIT)
              .json()
              .toString(),
          null);
    } catch (LtiException e) {
      throw new IOException(e);
    }
  }

  private static void require(boolean condition, Fault otherwise) {
    if (!condition) {
      throw new LtiException(otherwise);
    }
  }
}
