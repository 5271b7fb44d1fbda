package shiftlab.moodle.lti;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URI;
import java.net.http.HttpRequest;
import java.util.List;

/**
 * Registers this site with a platform whose administrator has pasted our link.
 *
 * @param site the origin at which people open the platform
 * @param described the platform's OpenID configuration
 * @param token the platform's permission to register, which may be empty
 */
public record DynamicRegistration(Tool tool, URI site, JsonNode described, String token) {
  private static final String TOOL = "https://purl.imsglobal.org/spec/lti-tool-configuration";
  private static final String PLATFORM =
      "https://purl.imsglobal.org/spec/lti-platform-configuration";
  private static final String SCHOOL = "https://canvas.instructure.com/lti/account_domain";

  /**
   * Fetches the platform's description. Hosted Canvas serves it from a host that all schools share,
   * and names in it the school's own, which has the frames, the grades and the roster.
   */
  public static DynamicRegistration begin(Tool tool, URI configuration, String token) {
    JsonNode described = call(token, PlatformClient.get(configuration, "application/json"));
    String school = PlatformJson.text(described.path(PLATFORM), SCHOOL);
    URI site =
        school.isEmpty()
            ? configuration
            : tool.platformAddress(configuration.getScheme() + "://" + school)
                .orElseThrow(() -> new LtiException(Fault.UNREADABLE, "account_domain"));
    return new DynamicRegistration(tool, Addresses.origin(site), described, token);
  }

  /** Canvas may name no deployment here, so the result may have none. */
  public Platform register() {
    String issuer = required(described, "issuer");
    URI auth = address(described, "authorization_endpoint");
    URI tokens = address(described, "token_endpoint");
    URI keys = address(described, "jwks_uri");
    URI endpoint =
        new Platform(site, issuer, "", List.of(), auth, tokens, keys)
            .requireOwn(PlatformJson.text(described, "registration_endpoint"));
    JsonNode made =
        call(token, PlatformClient.post(endpoint, "application/json", description().toString()));
    String deployment = PlatformJson.id(made.path(TOOL), "deployment_id");
    return new Platform(
        site,
        issuer,
        required(made, "client_id"),
        deployment.isEmpty() ? List.of() : List.of(deployment),
        auth,
        tokens,
        keys);
  }

  private static JsonNode call(String token, HttpRequest.Builder request) {
    return PlatformClient.send(PlatformClient.bearing(token, request)).json();
  }

  private ObjectNode description() {
    ObjectNode client =
        PlatformJson.MAPPER
            .createObjectNode()
            .put("application_type", "web")
            .put("client_name", "Shiftlab")
            .put("initiate_login_uri", tool.loginUrl())
            .put("jwks_uri", tool.keysUrl())
            .put("logo_uri", tool.root() + "/static/icon.svg")
            .put("token_endpoint_auth_method", "private_key_jwt")
            .put("scope", ScoreService.SCOPE + " " + RosterService.SCOPE);
    client.putArray("response_types").add("id_token");
    client.putArray("grant_types").add("client_credentials").add("implicit");
    client.putArray("redirect_uris").add(tool.launchUrl());
    ObjectNode lti =
        client
            .putObject(TOOL)
            .put("domain", URI.create(tool.root()).getRawAuthority())
            .put("target_link_uri", tool.launchUrl())
            .put("https://canvas.instructure.com/lti/privacy_level", "public");
    List.of("iss", "sub", "name", "given_name", "family_name", "email")
        .forEach(lti.putArray("claims")::add);
    lti.putArray("messages")
        .addObject()
        .put("type", "LtiDeepLinkingRequest")
        .put("target_link_uri", tool.linkUrl())
        .putArray("placements")
        .add("assignment_selection");
    return client;
  }

  private URI address(JsonNode node, String name) {
    return tool.platformAddress(PlatformJson.text(node, name))
        .orElseThrow(() -> new LtiException(Fault.UNREADABLE, name));
  }

  private static String required(JsonNode node, String name) {
    String id = PlatformJson.id(node, name);
    if (id.isEmpty()) {
      throw new LtiException(Fault.UNREADABLE, name);
    }
    return id;
  }
}
