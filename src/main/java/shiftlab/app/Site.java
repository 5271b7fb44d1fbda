package shiftlab.app;

import java.util.Map;
import shiftlab.account.Person;
import shiftlab.http.Deployment;
import shiftlab.security.Secrets;

/**
 * What a server is made from. The set-up token works until an instructor exists; the sign-in links,
 * by token, are the demo's.
 */
public record Site(
    Lab lab, Deployment deployment, String setUpToken, Map<String, Person> signInLinks) {

  public static Site of(Lab lab, Deployment deployment) {
    return new Site(lab, deployment, Secrets.token(), Map.of());
  }
}
