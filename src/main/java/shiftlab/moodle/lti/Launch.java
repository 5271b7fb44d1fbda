package shiftlab.moodle.lti;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A verified launch: who opens what, and in which of the platform's courses. Exactly one of {@code
 * resource} and {@code linking} is set.
 */
public record Launch(
    Context context,
    Member user,
    Role role,
    String locale,
    @Nullable Resource resource,
    @Nullable DeepLinking linking) {
  static final String CLAIM = "https://purl.imsglobal.org/spec/lti/claim/";
  static final String VERSION = "1.3.0";

  private static final int MAX_TITLE = 200;
  private static final int MAX_LOCALE = 20;

  /** A course on the platform. The roster's address is empty where it is not offered. */
  public record Context(String deployment, String id, String title, String rosterUrl) {}

  /**
   * An activity in that course.
   *
   * @param assignmentKey what deep linking gave it, which a copy of the course keeps
   * @param lineItem the address of its grade column, or empty if it has none
   */
  public record Resource(String id, String title, String assignmentKey, String lineItem) {}

  static Launch read(Platform platform, JsonNode claims) {
    String type = PlatformJson.text(claims, CLAIM + "message_type");
    boolean linking = type.equals("LtiDeepLinkingRequest");
    if (!linking && !type.equals("LtiResourceLinkRequest")) {
      throw new LtiException(Fault.MESSAGE, "message_type");
    }
    if (!PlatformJson.text(claims, CLAIM + "version").equals(VERSION)) {
      throw new LtiException(Fault.MESSAGE, "version");
    }
    return new Launch(
        context(claims),
        Member.read(
            required(PlatformJson.id(claims, "sub"), "sub"),
            claims,
            PlatformJson.text(claims.path(CLAIM + "lis"), "person_sourcedid"),
            UnaryOperator.identity()),
        Role.of(PlatformJson.texts(claims.path(CLAIM + "roles"))),
        PlatformJson.line(
            PlatformJson.text(claims.path(CLAIM + "launch_presentation"), "locale"), MAX_LOCALE),
        linking ? null : resource(claims),
        linking ? DeepLinking.read(platform, claims) : null);
  }

  private static Context context(JsonNode claims) {
    JsonNode context = claims.path(CLAIM + "context");
    return new Context(
        PlatformJson.text(claims, CLAIM + "deployment_id"),
        required(PlatformJson.id(context, "id"), "context"),
        PlatformJson.line(PlatformJson.text(context, "title"), MAX_TITLE),
        PlatformJson.text(
            claims.path("https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice"),
            "context_memberships_url"));
  }

  private static Resource resource(JsonNode claims) {
    JsonNode link = claims.path(CLAIM + "resource_link");
    return new Resource(
        required(PlatformJson.id(link, "id"), "resource_link"),
        PlatformJson.line(PlatformJson.text(link, "title"), MAX_TITLE),
        PlatformJson.id(claims.path(CLAIM + "custom"), DeepLinking.ASSIGNMENT),
        PlatformJson.text(
            claims.path("https://purl.imsglobal.org/spec/lti-ags/claim/endpoint"), "lineitem"));
  }

  private static String required(String value, String claim) {
    if (value.isEmpty()) {
      throw new LtiException(Fault.MESSAGE, claim);
    }
    return value;
  }
}
