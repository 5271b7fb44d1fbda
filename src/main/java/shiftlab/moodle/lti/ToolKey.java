package shiftlab.moodle.lti;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.KeyUse;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import java.text.ParseException;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.Map;

/** The key with which this site signs what it sends to platforms. */
public final class ToolKey {
  /** Moodle refuses a token from its future, so ours are dated back in case our clock is ahead. */
  private static final Duration BACKDATED = Duration.ofMinutes(1);

  private static final Duration VALID = Duration.ofMinutes(5);

  private final RSAKey key;

  private ToolKey(RSAKey key) {
    this.key = key;
  }

  public static ToolKey generate() {
    try {
      return new ToolKey(
          new RSAKeyGenerator(RSAKeyGenerator.MIN_KEY_SIZE_BITS)
              .keyUse(KeyUse.SIGNATURE)
              .algorithm(JWSAlgorithm.RS256)
              .keyIDFromThumbprint(true)
              .generate());
    } catch (JOSEException e) {
      throw new IllegalStateException(e);
    }
  }

  public static ToolKey fromStored(String stored) throws ParseException {
    return new ToolKey(RSAKey.parse(stored));
  }

  /** The key as JSON for storing, which includes its private half. */
  public String stored() {
    return key.toJSONString();
  }

  /** The public half, as the JSON object of a key set. */
  public Map<String, Object> publicSet() {
    return new JWKSet(key).toJSONObject(true);
  }

  String sign(JWTClaimsSet.Builder claims, Instant now) {
    SignedJWT token =
        new SignedJWT(
            new JWSHeader.Builder(JWSAlgorithm.RS256)
                .type(JOSEObjectType.JWT)
                .keyID(key.getKeyID())
                .build(),
            claims
                .issueTime(Date.from(now.minus(BACKDATED)))
                .expirationTime(Date.from(now.plus(VALID)))
                .build());
    try {
      token.sign(new RSASSASigner(key));
    } catch (JOSEException e) {
      throw new IllegalStateException(e);
    }
    return token.serialize();
  }
}
