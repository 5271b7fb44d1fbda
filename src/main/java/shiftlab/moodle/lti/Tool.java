package shiftlab.moodle.lti;

import java.net.URI;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * This site's addresses as a platform knows them; LTI calls such a site a tool. The root has no
 * slash at its end.
 */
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

  /**
   * Nothing is served at this address. A login that names it as its target is one for deep linking.
   */
  public String linkUrl() {
    return root + "/lti/link";
  }

  public String keysUrl() {
    return root + "/lti/jwks";
  }

  /** Whether the address is a loopback one, which only a platform on this computer can reach. */
  public boolean isLocal() {
    return Addresses.parse(root).filter(Addresses::isLoopback).isPresent();
  }

  public boolean isPublic() {
    return root.regionMatches(true, 0, "https:", 0, 6) && !isLocal();
  }

  /**
   * Whether Moodle's default settings would probably block the address, for its port or its host.
   */
  public boolean looksBlocked() {
    return Addresses.parse(root)
        .map(Addresses::origin)
        .filter(uri -> uri.getPort() >= 0 || INNER_HOST.matcher(uri.getHost()).matches())
        .isPresent();
  }

  /**
   * The text as a platform's address, if it is acceptable. It must be HTTPS, unless both sites are
   * on this computer.
   */
  public Optional<URI> platformAddress(String text) {
    return Addresses.parse(text)
        .filter(
            uri ->
                Addresses.isLoopback(uri) ? isLocal() : uri.getScheme().equalsIgnoreCase("https"));
  }
}
