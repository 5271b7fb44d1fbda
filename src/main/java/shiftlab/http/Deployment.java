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
 * How visitors reach the site: directly, or at a public address through proxies that we trust.
 * Browsers keep cookies by host and not by port, so a second site on a host needs a {@code
 * cookiePrefix}. {@code networkOrigin} gives the address at which others can reach a site that its
 * owner opens on its own computer, while there is one.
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

  /** A proxy appends the address that it saw; whatever stands before that the sender wrote. */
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
