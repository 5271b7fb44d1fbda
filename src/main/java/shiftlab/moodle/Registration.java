package shiftlab.moodle;

import shiftlab.account.Instructor;
import shiftlab.moodle.lti.Platform;

/**
 * A platform with the instructor who registered it, and who alone may change it.
 *
 * @param refusedDeployment the last unknown deployment from which a genuine launch came, or empty
 */
record Registration(int id, Instructor registrar, Platform platform, String refusedDeployment) {
  public String host() {
    return platform.site().getRawAuthority();
  }

  /** What people call it, as far as its addresses tell. */
  public String product() {
    String path = platform.authUrl().getRawPath();
    return path.contains("/mod/lti/") ? "Moodle" : path.contains("/api/lti/") ? "Canvas" : "LMS";
  }
}
