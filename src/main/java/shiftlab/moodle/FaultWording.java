package shiftlab.moodle;

import shiftlab.http.Messages;
import shiftlab.moodle.lti.Fault;
import shiftlab.moodle.lti.LtiException;

/** Says why something between a platform and this site failed, and what helps. */
public final class FaultWording {
  private FaultWording() {}

  public static String of(LtiException failure, Messages messages) {
    return of(failure.fault(), failure.detail(), messages);
  }

  public static String of(Fault fault, String detail, Messages messages) {
    String cause = messages.about("moodle.fault", fault);
    return detail.isEmpty() ? cause : messages.get("moodle.detail", cause, detail);
  }
}
