package shiftlab.testing.platform;

import static java.nio.charset.StandardCharsets.UTF_8;
import static shiftlab.testing.platform.StandInRefusal.require;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URI;
import java.net.URLEncoder;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Dynamic registration. */
final class StandInRegistration {
  private static final String TOOL = "https://purl.imsglobal.org/spec/lti-tool-configuration";
  private static final String PRIVACY = "https://canvas.instructure.com/lti/privacy_level";
  private static final List<String> NAMES = List.of("name", "given_name", "family_name");
  private static final String FRAME =
      """
      <script>
      addEventListener('message', event => {
        if (event.source === frames[0] && event.data?.subject === 'org.imsglobal.lti.close') {
          document.getElementById('status').textContent = 'closed';
        }
      });
      </script><iframe id="tool" title="Tool" src="%s"></iframe>
      """;

  private final StandInSite site;
  private final Set<String> tokens = ConcurrentHashMap.newKeySet();

  StandInRegistration(StandInSite site) {
    this.site = site;
  }

  String start(String toolLink) {
    String token = StandInSite.random();
    tokens.add(token);
    return "%s%sopenid_configuration=%s&registration_token=%s"
        .formatted(
            toolLink,
            toolLink.contains("?") ? "&" : "?",
            URLEncoder.encode(site.issuer + "/configuration", UTF_8),
            token);
  }

  StandInAnswer page(String toolLink) {
    return StandInAnswer.page(200, "open", FRAME.formatted(StandInAnswer.escape(start(toolLink))));
  }

  StandInAnswer configuration(Request request) {
    require(request.method().equals("GET"), "the method is not GET");
    if (!site.moodle) {
      authorize(request);
    }
    ObjectNode product =
        StandInJson.object("product_family_code", site.moodle ? "moodle" : "canvas");
    product
        .putArray("messages_supported")
        .add(StandInJson.object("type", "LtiResourceLinkRequest"))
        .add(StandInJson.object("type", "LtiDeepLinkingRequest"));
    product.putArray("variables").add("Context.id").add("Context.id.history");
    if (!site.moodle) {
      product.put(
          "https://canvas.instructure.com/lti/account_domain",
          URI.create(site.root).getAuthority());
    }
    ObjectNode answer =
        StandInJson.object("https://purl.imsglobal.org/spec/lti-platform-configuration", product);
    answer.put("issuer", site.issuer).put("registration_endpoint", site.signOn + "/register");
    answer
        .put("authorization_endpoint", site.signOn + "/auth")
        .put("jwks_uri", site.signOn + "/keys");
    answer.put("token_endpoint", site.signOn + "/token");
    answer.putArray("token_endpoint_auth_methods_supported").add("private_key_jwt");
    answer.putArray("token_endpoint_auth_signing_alg_values_supported").add("RS256");
    answer.putArray("id_token_signing_alg_values_supported").add("RS256");
    answer.putArray("response_types_supported").add("id_token");
    answer
        .putArray("scopes_supported")
        .add("openid")
        .add(StandInSite.SCORE_SCOPE)
        .add(StandInSite.ROSTER_SCOPE);
    NAMES.forEach(answer.putArray("claims_supported").add("sub").add("iss").add("email")::add);
    return StandInAnswer.json(200, answer);
  }

  synchronized StandInAnswer register(Request request) {
    authorize(request);
    ObjectNode client = StandInJson.parse(request.posted("application/json"));
    JsonNode settings = client.path(TOOL);
    require(settings.isObject(), "the tool configuration is missing");
    require(list(client, "response_types").contains("id_token"), "response_types lacks id_token");
    require(!list(client, "redirect_uris").isEmpty(), "redirect_uris is empty");
    StandInJson.text(client, "client_name");
    StandInJson.expect(client, "token_endpoint_auth_method", "private_key_jwt");
    String domain = StandInJson.text(settings, "domain");
    String url = settings.path("target_link_uri").asText("https://" + domain);
    if (site.moodle) {
      require(
          domain.equals(URI.create(url).getAuthority()),
          "domain is not the host and port of target_link_uri");
      require(
          client.path("application_type").asText("web").equals("web"),
          "application_type is not web");
    } else {
      checkForCanvas(client, settings);
    }
    site.tool = tool(client, settings, url);
    site.active = !site.moodle;
    share(settings);
    tokens.remove(request.bearer());
    if (site.moodle) {
      ((ObjectNode) settings).put("deployment_id", site.deploymentId);
    }
    return StandInAnswer.json(200, client.put("client_id", site.clientId));
  }

  private void authorize(Request request) {
    if (!tokens.contains(request.bearer())) {
      throw new StandInRefusal(401, "the registration token is missing, unknown or used");
    }
  }

  private static void checkForCanvas(JsonNode client, JsonNode settings) {
    StandInJson.expect(client, "application_type", "web");
    require(
        list(client, "grant_types").containsAll(List.of("client_credentials", "implicit")),
        "grant_types lacks client_credentials or implicit");
    require(client.path("scope").isTextual(), "scope is missing");
    StandInJson.text(settings, "target_link_uri");
    list(settings, "messages");
    list(settings, "claims");
  }

  private static StandInSite.Tool tool(JsonNode client, JsonNode settings, String url) {
    String linkUrl = null;
    for (JsonNode message : settings.path("messages")) {
      if (StandInJson.text(message, "type").equals("LtiDeepLinkingRequest")) {
        linkUrl = message.path("target_link_uri").asText(url);
      }
    }
    return new StandInSite.Tool(
        StandInJson.text(client, "initiate_login_uri"),
        list(client, "redirect_uris"),
        url,
        linkUrl,
        StandInJson.text(client, "jwks_uri"),
        List.of(client.path("scope").asText().split(" ")),
        StandInJson.custom(settings.path("custom_parameters")));
  }

  private void share(JsonNode settings) {
    List<String> claims = StandInJson.strings(settings.path("claims"));
    String privacy = settings.path(PRIVACY).asText("anonymous");
    site.sharesNames =
        site.moodle
            ? NAMES.stream().anyMatch(claims::contains)
            : privacy.matches("public|name_only");
    site.sharesEmails =
        site.moodle ? claims.contains("email") : privacy.matches("public|email_only");
  }

  private static List<String> list(JsonNode object, String name) {
    require(object.path(name).isArray(), name + " is missing or not an array");
    return StandInJson.strings(object.path(name));
  }
}
