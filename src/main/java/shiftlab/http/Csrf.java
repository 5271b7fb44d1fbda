package shiftlab.http;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.time.Duration;
import shiftlab.security.Secrets;

/**
 * Guards against cross-site request forgery, in which another site makes a visitor's browser post
 * to ours. A form must send back a token that is also in a cookie.
 */
public final class Csrf {
  public static final String FIELD = "csrf";

  private static final String COOKIE = "shiftlab_csrf";
  private static final Duration KEPT = Duration.ofDays(365);

  private final Context context;
  private final Deployment deployment;
  private final Cookies cookies;
  private String token;

  Csrf(Context context, Deployment deployment, Cookies cookies) {
    this.context = context;
    this.deployment = deployment;
    this.cookies = cookies;
    token = cookies.get(COOKIE);
  }

  /**
   * The token for a form. It outlives a session, so that a form can be posted after a new sign-in.
   */
  public String token() {
    if (token.isEmpty()) {
      renew();
    }
    return token;
  }

  public void renew() {
    token = Secrets.token();
    cookies.set(COOKIE, token, KEPT);
  }

  public boolean matches(Form form) {
    return !token.isEmpty() && Secrets.same(token, form.text(FIELD));
  }

  /**
   * Refuses a request that the browser says comes from another site. The token alone is not enough,
   * because a site on a neighbouring subdomain can set our cookie.
   */
  public void refuseOtherSites() {
    String site = context.header("Sec-Fetch-Site");
    String origin = context.header("Origin");
    boolean ours =
        site != null
            ? site.equals("same-origin") || site.equals("none")
            : origin == null || origin.equalsIgnoreCase(deployment.origin(context));
    if (!ours) {
      throw new Refusal(HttpStatus.FORBIDDEN, "site.error.other-site");
    }
  }
}
