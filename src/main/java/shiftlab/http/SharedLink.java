package shiftlab.http;

import java.util.regex.Pattern;

/**
 * A whole link to pass on to other people. It is {@code local} if it works only on the server's own
 * computer.
 */
public record SharedLink(String url, boolean local) {
  private static final Pattern LOCAL =
      Pattern.compile("https?://(?:localhost|127\\.[\\d.]+|\\[::1])[:/].*");

  public static SharedLink to(Visit visit, String path) {
    String url = visit.forOthers(path);
    return new SharedLink(url, LOCAL.matcher(url).matches());
  }

  QrCode qr() {
    return new QrCode(url);
  }
}
