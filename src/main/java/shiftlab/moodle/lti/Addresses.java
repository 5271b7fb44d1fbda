package shiftlab.moodle.lti;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reading and building web addresses. */
public final class Addresses {
  public static final int MAX_LENGTH = 2_000;

  private static final int MAX_PORT = 65_535;
  private static final Pattern LOOPBACK =
      Pattern.compile("(?i)localhost|127(?:\\.\\d+){3}|\\[::1]");

  private Addresses() {}

  /** A whole HTTP or HTTPS address, without a user's name or a fragment. */
  static Optional<URI> parse(String text) {
    try {
      URI uri = new URI(text);
      boolean sound =
          text.length() <= MAX_LENGTH
              && text.matches("(?i)https?://[\\x21-\\x7e]+")
              && uri.getHost() != null
              && uri.getPort() <= MAX_PORT
              && uri.getRawUserInfo() == null
              && uri.getRawFragment() == null;
      return sound ? Optional.of(uri) : Optional.empty();
    } catch (URISyntaxException e) {
      return Optional.empty();
    }
  }

  /** The scheme, host and port, spelt as a browser spells them. */
  public static URI origin(URI uri) {
    String scheme = uri.getScheme().toLowerCase(Locale.ROOT);
    boolean usualPort = uri.getPort() < 0 || uri.getPort() == (scheme.equals("https") ? 443 : 80);
    return URI.create(
        scheme
            + "://"
            + uri.getHost().toLowerCase(Locale.ROOT)
            + (usualPort ? "" : ":" + uri.getPort()));
  }

  static boolean isLoopback(URI uri) {
    return LOOPBACK.matcher(uri.getHost()).matches();
  }

  static URI withQuery(URI uri, Map<String, String> fields) {
    return URI.create(uri + (uri.getRawQuery() == null ? "?" : "&") + encoded(fields));
  }

  /** Adds to the path, before any query. */
  static URI below(URI uri, String segment) {
    return URI.create(
        origin(uri)
            + uri.getRawPath().replaceAll("/$", "")
            + "/"
            + segment
            + (uri.getRawQuery() == null ? "" : "?" + uri.getRawQuery()));
  }

  public static String encoded(Map<String, String> fields) {
    return fields.entrySet().stream()
        .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), UTF_8))
        .collect(Collectors.joining("&"));
  }
}
