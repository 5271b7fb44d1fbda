package shiftlab.testing.platform;

import static shiftlab.testing.platform.StandInRefusal.require;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Takes the tool's deep-linking answer and makes the activity. */
final class Linking {
  /** Only Canvas sends data to be echoed. */
  private record Asked(StandInCourse course, String data) {}

  private final StandInSite site;
  private final ToolKeys keys;
  private final Map<String, Asked> requests = new ConcurrentHashMap<>();
  private final Set<String> nonces = ConcurrentHashMap.newKeySet();

  Linking(StandInSite site, ToolKeys keys) {
    this.site = site;
    this.keys = keys;
  }

  ObjectNode settings(StandInCourse course) {
    String id = StandInSite.random();
    Asked asked = new Asked(course, site.moodle ? null : StandInSite.random());
    requests.put(id, asked);
    ObjectNode settings = StandInJson.object("accept_multiple", false, "data", asked.data());
    settings.putArray("accept_types").add("ltiResourceLink");
    settings.putArray("accept_presentation_document_targets").add("iframe").add("window");
    return settings.put("deep_link_return_url", site.root + "/linked/" + id);
  }

  StandInAnswer receive(Request request) {
    Asked asked = requests.get(request.id());
    require(asked != null, "no deep linking was started with this return URL");
    return keys.verify(StandInJson.text(request.form(), "JWT"), request.arrived(), 0)
        .map(claims -> link(asked, claims))
        .orElse(ToolKeys.UNREACHABLE);
  }

  private StandInAnswer link(Asked asked, JsonNode claims) {
    require(StandInJson.strings(claims.path("aud")).contains(site.issuer), "aud is not the issuer");
    require(nonces.add(StandInJson.text(claims, "nonce")), "nonce was used before");
    StandInJson.expect(claims, StandInSite.CLAIM + "deployment_id", site.deploymentId);
    StandInJson.expect(claims, StandInSite.CLAIM + "message_type", "LtiDeepLinkingResponse");
    StandInJson.expect(claims, StandInSite.CLAIM + "version", "1.3.0");
    require(
        Objects.equals(asked.data(), claims.path(StandInSite.LINKING + "data").textValue()),
        "data is not what the platform sent");
    JsonNode items = claims.path(StandInSite.LINKING + "content_items");
    if (items.isEmpty()) {
      return StandInAnswer.page(200, "cancelled", "");
    }
    require(items.isArray() && items.size() == 1, "content_items is not an array of one");
    JsonNode item = items.get(0);
    StandInJson.expect(item, "type", "ltiResourceLink");
    BigDecimal maximum = item.has("lineItem") ? maximum(item.get("lineItem")) : null;
    asked
        .course()
        .add(
            item.path("title").asText(),
            item.path("url").textValue(),
            StandInJson.custom(item.path("custom")),
            maximum);
    return StandInAnswer.page(200, "linked", "");
  }

  private BigDecimal maximum(JsonNode lineItem) {
    BigDecimal maximum = lineItem.path("scoreMaximum").decimalValue();
    require(maximum.signum() > 0, "scoreMaximum is not a positive number");
    boolean fits = maximum.stripTrailingZeros().scale() <= 0 && maximum.doubleValue() <= 100;
    require(fits || !site.moodle, "scoreMaximum is not a whole number up to 100");
    return maximum;
  }
}
