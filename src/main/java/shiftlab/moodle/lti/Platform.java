package shiftlab.moodle.lti;

import java.net.URI;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A learning platform, such as a university's Moodle, as it was registered.
 *
 * @param site the origin that people open, which alone may frame our pages
 * @param deployments the installations of Shiftlab there whose launches are taken
 */
public record Platform(
    URI site,
    String issuer,
    String clientId,
    List<String> deployments,
    URI authUrl,
    URI tokenUrl,
    URI keysUrl) {
  public static final int MAX_ID = 255;

  /** An address that a message of the platform's names, if it is on one of the platform's hosts. */
  public Optional<URI> own(String address) {
    return Addresses.parse(address)
        .filter(
            uri ->
                Stream.of(site, authUrl, tokenUrl, keysUrl)
                    .map(Addresses::origin)
                    .anyMatch(Addresses.origin(uri)::equals));
  }

  URI requireOwn(String address) {
    return own(address)
        .orElseThrow(
            () ->
                new LtiException(
                    Fault.FOREIGN_ADDRESS,
                    Addresses.parse(address).map(Addresses::origin).map(URI::toString).orElse("")));
  }

  /** Where to send a browser, so that the platform says who is in it. */
  public URI authRequest(
      Tool tool, String loginHint, String messageHint, String state, String nonce) {
    Map<String, String> query = new LinkedHashMap<>();
    query.put("scope", "openid");
    query.put("response_type", "id_token");
    query.put("response_mode", "form_post");
    query.put("prompt", "none");
    query.put("client_id", clientId);
    query.put("redirect_uri", tool.launchUrl());
    query.put("login_hint", loginHint);
    if (!messageHint.isEmpty()) {
      query.put("lti_message_hint", messageHint);
    }
    query.put("state", state);
    query.put("nonce", nonce);
    return Addresses.withQuery(authUrl, query);
  }

  public Platform with(List<String> otherDeployments) {
    return new Platform(site, issuer, clientId, otherDeployments, authUrl, tokenUrl, keysUrl);
  }
}
