package shiftlab.moodle.lti;

import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.jwt.JWTClaimsSet;
import java.math.BigDecimal;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A platform's request that a teacher choose the assignment that an activity opens, and our answer.
 */
public record DeepLinking(URI returnUrl, String deployment, @Nullable String data) {
  static final String ASSIGNMENT = "assignment";

  private static final String CLAIM = "https://purl.imsglobal.org/spec/lti-dl/claim/";
  private static final BigDecimal MOST_IN_COLUMN = BigDecimal.valueOf(100);

  static DeepLinking read(Platform platform, JsonNode claims) {
    JsonNode settings = claims.path(CLAIM + "deep_linking_settings");
    return new DeepLinking(
        platform.requireOwn(PlatformJson.text(settings, "deep_link_return_url")),
        PlatformJson.text(claims, Launch.CLAIM + "deployment_id"),
        settings.path("data").textValue());
  }

  /** The chosen assignment, with the key by which a launch will name it. */
  public record Choice(String title, String key, BigDecimal points) {}

  /** The signed token that the teacher's browser posts back to the platform. */
  public String answer(Choice choice, Platform platform, Tool tool, ToolKey key, Instant now) {
    Map<String, Object> item =
        Map.of(
            "type", "ltiResourceLink",
            "title", choice.title(),
            "url", tool.launchUrl(),
            "custom", Map.of(ASSIGNMENT, choice.key()),
            "window", Map.of("targetName", "_blank"),
            "lineItem", Map.of("scoreMaximum", columnMaximum(choice.points())));
    return key.sign(
        new JWTClaimsSet.Builder()
            .issuer(platform.clientId())
            .audience(platform.issuer())
            .claim("nonce", UUID.randomUUID().toString())
            .claim(Launch.CLAIM + "deployment_id", deployment)
            .claim(Launch.CLAIM + "message_type", "LtiDeepLinkingResponse")
            .claim(Launch.CLAIM + "version", Launch.VERSION)
            .claim(CLAIM + "content_items", List.of(item))
            .claim(CLAIM + "data", data),
        now);
  }

  /** Moodle's form takes only a whole number up to 100. It rescales each score to the column. */
  private static int columnMaximum(BigDecimal points) {
    boolean fits =
        points.stripTrailingZeros().scale() <= 0 && points.compareTo(MOST_IN_COLUMN) <= 0;
    return (fits ? points : MOST_IN_COLUMN).intValue();
  }
}
