package shiftlab.app;

import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import shiftlab.account.Person;
import shiftlab.http.Deployment;
import shiftlab.security.Secrets;

/**
 * What a server is made from. The set-up token works until an instructor exists; the sign-in links,
 * by token, are the demo's, and so is {@code translator}, which is told each request's language.
 */
public record Site(
    Lab lab,
    Deployment deployment,
    String setUpToken,
    Map<String, Person> signInLinks,
    Consumer<Locale> translator) {
  public Site(Lab lab, Deployment deployment, String setUpToken, Map<String, Person> signInLinks) {
    this(lab, deployment, setUpToken, signInLinks, language -> {});
  }

  public static Site of(Lab lab, Deployment deployment) {
    return new Site(lab, deployment, Secrets.token(), Map.of());
  }
}
