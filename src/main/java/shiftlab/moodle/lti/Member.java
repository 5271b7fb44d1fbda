package shiftlab.moodle.lti;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.function.UnaryOperator;

/** A person as a platform names them, surname first. What the platform withholds is empty. */
public record Member(String userId, String name, String email, String externalId) {
  private static final int MAX_NAME = 200;
  private static final int MAX_EMAIL = 254;
  private static final int MAX_EXTERNAL_ID = 100;

  /** {@code decoded} undoes whatever escaping the source has. */
  static Member read(
      String userId, JsonNode person, String externalId, UnaryOperator<String> decoded) {
    String family = PlatformJson.text(person, "family_name");
    String given = PlatformJson.text(person, "given_name");
    String name = family.isBlank() || given.isBlank() ? PlatformJson.text(person, "name") : "";
    return new Member(
        userId,
        PlatformJson.line(decoded.apply(name.isBlank() ? family + " " + given : name), MAX_NAME),
        PlatformJson.line(decoded.apply(PlatformJson.text(person, "email")), MAX_EMAIL),
        PlatformJson.line(decoded.apply(externalId), MAX_EXTERNAL_ID));
  }

  /** Something by which staff can find them on the platform, even if it sends no names. */
  public String label() {
    return PlatformJson.line(
        !name.isEmpty() ? name : !email.isEmpty() ? email : "LTI " + userId, MAX_NAME);
  }
}
