package shiftlab.testing.platform;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.JWSObject;
import com.nimbusds.jose.Payload;
import com.nimbusds.jose.PlainObject;
import com.nimbusds.jose.crypto.MACSigner;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.KeyUse;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;

/** The platform's key, and the ways to spoil the next id_token. */
final class Signer {
  /** Making a key takes longer than most tests, so a closed platform's key serves the next one. */
  private static final Queue<RSAKey> SPARE = new ConcurrentLinkedQueue<>();

  private RSAKey key = Objects.requireNonNullElseGet(SPARE.poll(), Signer::generate);
  private Consumer<Map<String, Object>> edit;
  private Forgery forgery;

  synchronized void retire() {
    SPARE.add(key);
  }

  synchronized void rotate() {
    key = generate();
  }

  synchronized void tamper(Consumer<Map<String, Object>> next) {
    edit = edit == null ? next : edit.andThen(next);
  }

  synchronized void forge(Forgery next) {
    forgery = next;
  }

  synchronized StandInAnswer keys(Request request) {
    return StandInAnswer.json(200, StandInJson.parse(new JWKSet(key.toPublicJWK()).toString()));
  }

  synchronized String sign(ObjectNode honest) {
    Map<String, Object> claims = StandInJson.MAPPER.convertValue(honest, new TypeReference<>() {});
    try {
      if (edit != null) {
        edit.accept(claims);
      }
      return serialize(new Payload(StandInJson.MAPPER.writeValueAsString(claims)));
    } catch (JOSEException | JsonProcessingException e) {
      throw new IllegalStateException(e);
    } finally {
      edit = null;
      forgery = null;
    }
  }

  private String serialize(Payload payload) throws JOSEException {
    if (forgery == Forgery.UNSIGNED) {
      return new PlainObject(payload).serialize();
    }
    boolean secret = forgery == Forgery.PUBLIC_KEY_AS_SECRET;
    JWSHeader.Builder header =
        new JWSHeader.Builder(secret ? JWSAlgorithm.HS256 : JWSAlgorithm.RS256);
    JWSObject token =
        new JWSObject(header.type(JOSEObjectType.JWT).keyID(key.getKeyID()).build(), payload);
    token.sign(
        secret
            ? new MACSigner(key.toRSAPublicKey().getEncoded())
            : new RSASSASigner(forgery == Forgery.OTHER_KEY ? generate() : key));
    return token.serialize();
  }

  private static RSAKey generate() {
    try {
      return new RSAKeyGenerator(2048)
          .keyID(StandInSite.random())
          .keyUse(KeyUse.SIGNATURE)
          .algorithm(JWSAlgorithm.RS256)
          .generate();
    } catch (JOSEException e) {
      throw new IllegalStateException(e);
    }
  }
}
