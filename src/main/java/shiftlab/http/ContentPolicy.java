package shiftlab.http;

import java.net.URI;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The Content-Security-Policy header: what a page may load, where its forms may go, and who may
 * frame it.
 */
public final class ContentPolicy {
  public static final String HEADER = "Content-Security-Policy";
  public static final String USUAL = with("'self'", "'none'");

  private ContentPolicy() {}

  static String framedBy(List<URI> sites) {
    return sites.isEmpty()
        ? USUAL
        : with(
            "'self'",
            sites.stream().map(URI::toString).distinct().collect(Collectors.joining(" ")));
  }

  static String framedBy(URI site, URI formOrigin) {
    return with(formOrigin.toString(), site.toString());
  }

  private static String with(String formAction, String frameAncestors) {
    return "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; form-action "
        + formAction
        + "; base-uri 'none'; frame-ancestors "
        + frameAncestors;
  }
}
