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
    Wiring wiring, Deployment deployment, String setUpToken, Map<String, Person> signInLinks) {

  public static Site of(Wiring wiring, Deployment deployment) {
    return new Site(wiring, deployment, Secrets.token(), Map.of());
  }
}
