package shiftlab.http;

import io.javalin.http.Context;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * How visitors reach the site: directly, or through a reverse proxy.
 *
 * @param publicUrl the address that people open, if the site is behind a proxy
 * @param proxies the addresses whose X-Forwarded-For header is believed
 * @param cookiePrefix keeps two sites on one host apart, since cookies do not go by port
 * @param networkOrigin the address for other people, while a desktop site is shared on a network
 */
public record Deployment(
    @Nullable URI publicUrl,
    Set<InetAddress> proxies,
    String cookiePrefix,
    Supplier<Optional<String>> networkOrigin) {
  private static final Supplier<Optional<String>> NO_OTHER_ADDRESS = Optional::empty;

  public static final Deployment DIRECT = new Deployment(null, Set.of());

  public Deployment(@Nullable URI publicUrl, Set<InetAddress> proxies) {
    this(publicUrl, proxies, "", NO_OTHER_ADDRESS);
  }

  public Deployment withCookiePrefix(String prefix) {
    return new Deployment(publicUrl, proxies, prefix, networkOrigin);
  }

  public Deployment withNetworkOrigin(Supplier<Optional<String>> origin) {
    return new Deployment(publicUrl, proxies, cookiePrefix, origin);
  }

  /** The sub-path without its last slash; empty at the root. */
  public String basePath() {
    return publicUrl == null ? "" : publicUrl.getRawPath().replaceAll("/+$", "");
  }

  boolean secure() {
    return publicUrl != null && "https".equalsIgnoreCase(publicUrl.getScheme());
  }

  /** The scheme, host and port as the visitor's browser knows them. */
  String origin(Context context) {
    return publicUrl == null
        ? "http://" + context.host()
        : publicUrl.getScheme() + "://" + publicUrl.getRawAuthority();
  }

  /**
   * The visitor's IP address. Only the last entry of X-Forwarded-For is believed: the proxy appends
   * it, and the sender can forge the rest.
   */
  String clientAddress(Context context) {
    String peer = context.req().getRemoteAddr();
    List<String> forwarded = Collections.list(context.req().getHeaders("X-Forwarded-For"));
    if (forwarded.isEmpty() || !isProxy(peer)) {
      return peer;
    }
    String last = forwarded.get(forwarded.size() - 1);
    return last.substring(last.lastIndexOf(',') + 1).strip();
  }

  private boolean isProxy(String numericAddress) {
    try {
      return proxies.contains(InetAddress.getByName(numericAddress));
    } catch (UnknownHostException e) {
      return false;
    }
  }
}
