package shiftlab.http;

import java.util.regex.Pattern;
import shiftlab.account.AccessCode;

/** A link for other people. A local one works on the server's own computer alone. */
public record SharedLink(String url, boolean local) {
  private static final Pattern LOCAL =
      Pattern.compile("https?://(?:localhost|127\\.[\\d.]+|\\[::1])[:/].*");

  public static SharedLink to(Visit visit, String path) {
    String url = visit.forOthers(path);
    return new SharedLink(url, LOCAL.matcher(url).matches());
  }

  /**
   * A browser sends what follows the # to no server, so the code gets into no log and no referrer.
   */
  public static SharedLink signingIn(Visit visit, AccessCode code) {
    return to(visit, "/signin#" + code.printed());
  }

  QrCode qr() {
    return new QrCode(url);
  }
}
