package shiftlab.http;

import io.javalin.http.Context;
import io.javalin.http.Cookie;
import io.javalin.http.SameSite;
import java.time.Duration;
import java.util.Objects;

/**
 * Reads and sets one request's cookies. They are hidden from scripts, kept to the site's sub-path,
 * and secure under HTTPS.
 */
public final class Cookies {
  private final Context context;
  private final Deployment deployment;

  Cookies(Context context, Deployment deployment) {
    this.context = context;
    this.deployment = deployment;
  }

  /** The cookie's value, or an empty text if there is none. */
  public String get(String name) {
    return Objects.requireNonNullElse(context.cookie(deployment.cookiePrefix() + name), "");
  }

  public void set(String name, String value, Duration kept) {
    write(name, value, (int) kept.toSeconds());
  }

  public void setUntilBrowserCloses(String name, String value) {
    write(name, value, -1);
  }

  /**
   * Sets a cookie that is also sent with a post from another site, and inside that site's frame if
   * the browser allows it. The header is written here because Javalin cannot set {@code
   * Partitioned}. The value must need no quoting.
   */
  public void setAcrossSites(String name, String value, String path, Duration kept) {
    context
        .res()
        .addHeader(
            "Set-Cookie",
            deployment.cookiePrefix()
                + name
                + "="
                + value
                + "; Path="
                + deployment.basePath()
                + path
                + "; Max-Age="
                + kept.toSeconds()
                + "; Secure; HttpOnly; SameSite=None; Partitioned");
  }

  public void remove(String name) {
    write(name, "", 0);
  }

  private void write(String name, String value, int seconds) {
    String path = deployment.basePath().isEmpty() ? "/" : deployment.basePath();
    context.cookie(
        new Cookie(
            deployment.cookiePrefix() + name,
            value,
            path,
            seconds,
            deployment.secure(),
            true,
            null,
            SameSite.LAX));
  }
}
