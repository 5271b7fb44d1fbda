package shiftlab.http;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.time.Duration;
import shiftlab.security.Secrets;

/** Tells a post from our own pages from one that another site made the browser send. */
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

  /** What a form must send back. It outlives a session, so a form outlives one too. */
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

  /** A neighbouring site can plant a cookie, so the browser's word on the sender is needed too. */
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
