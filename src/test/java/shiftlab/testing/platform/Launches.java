package shiftlab.testing.platform;

import static shiftlab.testing.platform.StandInRefusal.require;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** From the login to the id_token. */
final class Launches {
  /** Canvas keeps a framed tool's state, for browsers that refuse its cookies. */
  private static final String STORAGE =
      """
      <script>
      const kept = new Map();
      addEventListener('message', ({data, origin, source}) => {
        const {subject, message_id, key, value} = data ?? {};
        const reply = more => source.postMessage({subject: subject + '.response', message_id, ...more}, origin);
        if (subject === 'lti.capabilities') {
          reply({supported_messages: [{subject: 'lti.put_data'}, {subject: 'lti.get_data'}]});
        } else if (subject === 'lti.put_data') {
          kept.set(origin + ' ' + key, value);
          reply({key, value});
        } else if (subject === 'lti.get_data') {
          reply({key, value: kept.get(origin + ' ' + key) ?? null});
        }
      });
      </script>
      """;

  /** The activity is null for deep linking. */
  private record Launch(
      StandInCourse course, StandInActivity activity, User user, StandInRole role, String target) {}

  private final StandInSite site;
  private final Signer signer;
  private final Linking linking;
  private final Map<String, Launch> started = new ConcurrentHashMap<>();
  private final Set<String> nonces = ConcurrentHashMap.newKeySet();

  Launches(StandInSite site, Signer signer, Linking linking) {
    this.site = site;
    this.signer = signer;
    this.linking = linking;
  }

  Map<String, String> login(StandInCourse course, StandInActivity activity, User user) {
    if (!site.active) {
      throw new IllegalStateException("The tool is not installed, or is still pending");
    }
    StandInRole role =
        Objects.requireNonNull(
            course.activeMembers().get(user), "The user is not an active member");
    String target =
        activity == null
            ? Objects.requireNonNull(site.tool.linkUrl(), "The tool registered no deep linking")
            : Objects.requireNonNullElse(activity.url, site.tool.url());
    // Moodle's hint is JSON, which finds a tool that echoes it without encoding.
    String hint = StandInJson.object("launchid", StandInSite.random()).toString();
    started.put(hint, new Launch(course, activity, user, role, target));
    Map<String, String> fields = new LinkedHashMap<>();
    fields.put("iss", site.issuer);
    fields.put("client_id", site.clientId);
    fields.put("lti_deployment_id", site.deploymentId);
    fields.put("target_link_uri", target);
    fields.put("login_hint", user.id());
    fields.put("lti_message_hint", hint);
    if (!site.moodle) {
      fields.put("lti_storage_target", "_parent");
    }
    return fields;
  }

  StandInAnswer page(Map<String, String> login, boolean framed) {
    String frame =
        (site.moodle ? "" : STORAGE) + "<iframe id=\"tool\" name=\"tool\" title=\"Tool\"></iframe>";
    String form = StandInAnswer.form(site.tool.loginUrl(), framed ? "tool" : "_self", login);
    return StandInAnswer.page(200, "open", framed ? frame + form : form);
  }

  StandInAnswer authorize(Request request) {
    JsonNode fields = request.method().equals("GET") ? request.query() : request.form();
    StandInJson.expect(fields, "scope", "openid");
    StandInJson.expect(fields, "response_type", "id_token");
    StandInJson.expect(fields, "response_mode", "form_post");
    StandInJson.expect(fields, "prompt", "none");
    StandInJson.expect(fields, "client_id", site.clientId);
    Launch launch = started.remove(StandInJson.text(fields, "lti_message_hint"));
    require(launch != null, "lti_message_hint is unknown or used");
    StandInJson.expect(fields, "login_hint", launch.user().id());
    String redirect = StandInJson.text(fields, "redirect_uri");
    require(
        site.tool.redirectUris().contains(redirect), "redirect_uri is not registered: " + redirect);
    String state = StandInJson.text(fields, "state");
    String nonce = StandInJson.text(fields, "nonce");
    require(nonces.add(nonce), "nonce was used before");
    String token = signer.sign(claims(launch).put("nonce", nonce));
    return StandInAnswer.page(
        200,
        "launching",
        StandInAnswer.form(redirect, "_self", Map.of("id_token", token, "state", state)));
  }

  private ObjectNode claims(Launch launch) {
    long now = site.clock.instant().getEpochSecond();
    StandInActivity activity = launch.activity();
    ObjectNode claims = site.describe(launch.user());
    claims.put("iss", site.issuer).put("aud", site.clientId).put("sub", launch.user().id());
    claims.put("iat", now).put("exp", now + (site.moodle ? 60 : 3600));
    if (!site.moodle) {
      claims.put("azp", site.clientId);
      claims.putObject(StandInSite.CLAIM + "lis").put("person_sourcedid", "$Person.sourcedId");
    }
    claims.put(StandInSite.CLAIM + "version", "1.3.0");
    claims.put(StandInSite.CLAIM + "deployment_id", site.deploymentId);
    claims.put(StandInSite.CLAIM + "target_link_uri", launch.target());
    claims.set(StandInSite.CLAIM + "context", launch.course().context());
    claims.set(StandInSite.CLAIM + "custom", custom(launch));
    launch.role().inLaunch(site.moodle).forEach(claims.putArray(StandInSite.CLAIM + "roles")::add);
    claims
        .putObject(StandInSite.CLAIM + "tool_platform")
        .put("product_family_code", site.moodle ? "moodle" : "canvas");
    if (activity == null) {
      claims.put(StandInSite.CLAIM + "message_type", "LtiDeepLinkingRequest");
      claims.set(StandInSite.LINKING + "deep_linking_settings", linking.settings(launch.course()));
    } else {
      claims.put(StandInSite.CLAIM + "message_type", "LtiResourceLinkRequest");
      claims
          .putObject(StandInSite.CLAIM + "resource_link")
          .put("id", activity.id)
          .put("title", activity.title());
    }
    if (site.tool.scopes().contains(StandInSite.SCORE_SCOPE)) {
      String lineItem = activity == null ? null : activity.lineItemUrl;
      claims.set(
          "https://purl.imsglobal.org/spec/lti-ags/claim/endpoint",
          StandInJson.object("scope", List.of(StandInSite.SCORE_SCOPE), "lineitem", lineItem));
    }
    if (site.tool.scopes().contains(StandInSite.ROSTER_SCOPE)) {
      String members = site.root + "/courses/" + launch.course().id() + "/members";
      claims.set(
          "https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice",
          StandInJson.object(
              "context_memberships_url", members, "service_versions", List.of("2.0")));
    }
    return claims;
  }

  private JsonNode custom(Launch launch) {
    Map<String, String> values = new LinkedHashMap<>(site.tool.custom());
    if (launch.activity() != null) {
      values.putAll(launch.activity().custom());
    }
    StandInCourse course = launch.course();
    Map<String, String> known =
        Map.of("$Context.id", course.id(), "$Context.id.history", String.join(",", course.history));
    values.replaceAll((name, value) -> known.getOrDefault(value, value));
    return StandInJson.MAPPER.valueToTree(values);
  }
}
