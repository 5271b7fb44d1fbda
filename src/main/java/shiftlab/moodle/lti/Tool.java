package shiftlab.moodle.lti;

import java.net.URI;
import java.util.Optional;
import java.util.regex.Pattern;

/** This site as a platform knows it. The root has no slash at its end. */
public record Tool(String root) {
  private static final Pattern INNER_HOST =
      Pattern.compile(
          "[^.]+|.*\\.(?:local|localhost|lan|internal)|(?:10|192\\.168|172\\.(?:1[6-9]|2\\d|3[01]))\\.[\\d.]+");

  public String loginUrl() {
    return root + "/lti/login";
  }

  public String launchUrl() {
    return root + "/lti/launch";
  }

  /** Nothing is served here. It is the target that tells a login for deep linking from others. */
  public String linkUrl() {
    return root + "/lti/link";
  }

  public String keysUrl() {
    return root + "/lti/jwks";
  }

  /** Whether a platform on this same computer can reach it, and no other. */
  public boolean isLocal() {
    return Addresses.parse(root).filter(Addresses::isLoopback).isPresent();
  }

  public boolean isPublic() {
    return root.regionMatches(true, 0, "https:", 0, 6) && !isLocal();
  }

  /** Whether it looks like one from which Moodle, as it is installed, fetches no keys. */
  public boolean looksBlocked() {
    return Addresses.parse(root)
        .map(Addresses::origin)
        .filter(uri -> uri.getPort() >= 0 || INNER_HOST.matcher(uri.getHost()).matches())
        .isPresent();
  }

  /** An address that a platform may have. Plain HTTP is only for trying both on one computer. */
  public Optional<URI> platformAddress(String text) {
    return Addresses.parse(text)
        .filter(
            uri ->
                Addresses.isLoopback(uri) ? isLocal() : uri.getScheme().equalsIgnoreCase("https"));
  }
}
