package shiftlab.moodle;

import java.net.URI;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import shiftlab.form.FormFields;
import shiftlab.moodle.lti.Addresses;
import shiftlab.moodle.lti.Platform;
import shiftlab.moodle.lti.Tool;

/** A platform's details as a form takes them, in the order in which Moodle lists them. */
record PlatformFields(FormFields fields, Tool tool) {
  /** Hosted Canvas's issuer and sign-on hosts, which are not where a school's people open it. */
  private static final Pattern CANVAS_SHARED =
      Pattern.compile(
          "(?i)canvas\\.(?:beta\\.|test\\.)?instructure\\.com|sso\\.(?:beta\\.|test\\.)?canvaslms\\.com");

  /** Empty until the form is sent without a fault. */
  Optional<Platform> read(@Nullable Platform known) {
    Function<Function<Platform, Object>, String> initial =
        detail -> known == null ? "" : detail.apply(known).toString();
    fields.section("details", false);
    String issuer = fields.text("issuer", initial.apply(Platform::issuer), Platform.MAX_ID);
    String client = fields.text("client", initial.apply(Platform::clientId), Platform.MAX_ID);
    String deployments =
        fields.optionalText(
            "deployments",
            initial.apply(platform -> String.join(", ", platform.deployments())),
            Addresses.MAX_LENGTH);
    Optional<URI> keys = required("keys", initial.apply(Platform::keysUrl));
    Optional<URI> token = required("token", initial.apply(Platform::tokenUrl));
    Optional<URI> auth = required("auth", initial.apply(Platform::authUrl));
    String typedSite =
        fields.optionalText("site", initial.apply(Platform::site), Addresses.MAX_LENGTH);
    Optional<URI> site = typedSite.isEmpty() ? auth : address("site", typedSite);
    fields.require(
        !typedSite.isEmpty()
            || auth.filter(address -> CANVAS_SHARED.matcher(address.getHost()).matches()).isEmpty(),
        "site",
        "moodle.platform.site.shared");
    if (!fields.accepted()) {
      return Optional.empty();
    }
    return Optional.of(
        new Platform(
            Addresses.origin(site.orElseThrow()),
            issuer,
            client,
            Arrays.stream(deployments.split("[, ]+"))
                .filter(id -> !id.isEmpty())
                .distinct()
                .toList(),
            auth.orElseThrow(),
            token.orElseThrow(),
            keys.orElseThrow()));
  }

  private Optional<URI> required(String name, String initial) {
    return address(name, fields.text(name, initial, Addresses.MAX_LENGTH));
  }

  private Optional<URI> address(String name, String typed) {
    Optional<URI> address = tool.platformAddress(typed);
    fields.require(address.isPresent(), name, "moodle.platform.bad-address");
    return address;
  }
}
